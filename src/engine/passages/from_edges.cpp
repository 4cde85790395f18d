// Grams here have exactly `min_length` units. A passage begins wherever a gram of `a` equals
// a gram of `b` and the symbols before them differ, and it ends wherever the symbols after them
// differ. So the grams of `b` are grouped by content, and each group is kept in a list that can
// skip over the members with a given neighbour. Every step along such a list then finds an edge of
// a passage, or is followed by one that does.

#include <array>
#include <cassert>

#include "engine/common/hash_index.hpp"
#include "engine/common/sorting.hpp"
#include "engine/passages/grams.hpp"
#include "engine/passages/methods.hpp"

namespace needlescope {
namespace {

/// A passage's edge: the start of its first gram, or of its last, in both texts. A `Passage`
/// without a length.
using Edge = Passage;

enum Side { before, after };

/// The grams of `b`, a batch at a time, grouped by content.
class GramGroups {
 public:
  GramGroups(PairedText a, PairedText b, Index length, Index capacity)
      : a_(a), b_(b), length_(length), capacity_(capacity), index_(capacity) {}

  [[nodiscard]] Index room() const { return capacity_ - std::ssize(members_); }
  [[nodiscard]] bool may_have(std::uint64_t hash) const { return index_.may_have(hash); }

  void add(Index start, std::uint64_t hash) {
    const auto place = static_cast<std::int32_t>(start);
    Group* group = group_of(b_, place, hash);
    if (group == nullptr) {
      index_.insert(std::ssize(groups_), hash);
      group = &groups_.emplace_back(Group{none, place, false});
    }
    Member member{place, group->head, {group->head, group->head}};
    for (const Side side : {before, after}) {
      if (member.next != none && continues(side, b_, start, members_[member.next].start)) {
        member.next_different[side] = members_[member.next].next_different[side];
      }
    }
    group->head = static_cast<std::int32_t>(members_.size());
    members_.push_back(member);
  }

  /// Adds the edges that the gram of `a` at `start` makes with the members, to `edges[side]`.
  void find_edges(Index start, std::uint64_t hash, std::array<std::vector<Edge>, 2>& edges) {
    const auto place = static_cast<std::int32_t>(start);
    const Group* group = group_of(a_, place, hash);
    if (group == nullptr) return;
    for (const Side side : {before, after}) {
      for (std::int32_t at = group->head; at != none;) {
        const Member& member = members_[at];
        if (continues(side, a_, start, member.start)) {
          at = member.next_different[side];
        } else {
          check_passage_count(edges[side].size() + 1);
          edges[side].push_back({place, member.start, 0});
          at = member.next;
        }
      }
    }
  }

 private:
  static constexpr std::int32_t none = -1;

  struct Member {
    std::int32_t start;
    std::int32_t next;
    /// For each side, the next member that has another symbol there than this one has.
    std::array<std::int32_t, 2> next_different;
  };

  struct Group {
    std::int32_t head;
    /// Where its gram was last seen. In repetitive text, consecutive grams were last seen equally
    /// far back, which lets `group_of` check each with one comparison.
    std::int32_t last_seen;
    bool last_seen_in_a;
  };

  /// The last two grams found equal: one at `start` of `text`, and one at `twin` of `twin_text`.
  struct Agreement {
    const PairedText* text = nullptr;
    const PairedText* twin_text = nullptr;
    Index start = 0;
    Index twin = 0;
  };

  /// Whether the gram of `text` at `start` and that of `b` at `in_b` have the same neighbour.
  [[nodiscard]] bool continues(Side side, const PairedText& text, Index start, Index in_b) const {
    const Index step = side == before ? -1 : length_;
    return text.has(start + step) && b_.has(in_b + step) && text[start + step] == b_[in_b + step];
  }

  /// The group whose gram is at `start` of `text`, if any.
  Group* group_of(const PairedText& text, std::int32_t start, std::uint64_t hash) {
    Group* found = nullptr;
    index_.find(hash, [&](Index number) {
      Group& group = groups_[number];
      if (!equal({&text, group.last_seen_in_a ? &a_ : &b_, start, group.last_seen})) return true;
      group.last_seen = start;
      group.last_seen_in_a = &text == &a_;
      found = &group;
      return false;
    });
    return found;
  }

  /// Compares two grams, except for what the last agreement already shows to be equal.
  bool equal(const Agreement& grams) {
    const Index moved = grams.start - last_.start;
    const bool in_step = grams.text == last_.text && grams.twin_text == last_.twin_text &&
                         grams.twin - last_.twin == moved;
    const Index known = in_step ? std::max<Index>(length_ - moved, 0) : 0;
    if (!grams.text->equal(grams.start + known, *grams.twin_text, grams.twin + known,
                           length_ - known)) {
      return false;
    }
    last_ = grams;
    return true;
  }

  PairedText a_;
  PairedText b_;
  Index length_;
  Index capacity_;
  HashIndex index_;
  std::vector<Group> groups_;
  std::vector<Member> members_;
  Agreement last_;
};

}  // namespace

std::vector<Passage> passages_from_edges(std::span<const Unit> a, std::span<const Unit> b,
                                         Index min_length, Index batch_size) {
  const PairedText in_a(a);
  const PairedText in_b(b);
  const GramFilter grams_of_a(in_a, min_length);
  std::array<std::vector<Edge>, 2> edges;
  for (GramHasher indexed(in_b, min_length); !indexed.done();) {
    GramGroups groups(in_a, in_b, min_length, std::min(batch_size, in_b.size()));
    while (!indexed.done() && groups.room() > 0) {
      indexed.sift_block(
          groups.room(), [&](std::uint64_t hash) { return grams_of_a.may_have(hash); },
          [&](Index start, std::uint64_t hash) { groups.add(start, hash); });
    }
    for (GramHasher sought(in_a, min_length); !sought.done();) {
      sought.sift_block(
          GramHasher::max_block, [&](std::uint64_t hash) { return groups.may_have(hash); },
          [&](Index start, std::uint64_t hash) { groups.find_edges(start, hash, edges); });
    }
  }

  // Passages with the same shift between the texts cannot overlap, so their edges alternate.
  for (std::vector<Edge>& list : edges) {
    sort_ascending(list, [](const Edge& edge) { return edge.in_a; });
    sort_ascending(list, [&](const Edge& edge) { return edge.in_a + in_b.size() - edge.in_b; });
  }
  assert(edges[before].size() == edges[after].size());
  std::vector<Passage> passages = std::move(edges[before]);
  for (std::size_t i = 0; i < passages.size(); ++i) {
    passages[i].length = edges[after][i].in_a + min_length - passages[i].in_a;
  }
  return passages;
}

}  // namespace needlescope
