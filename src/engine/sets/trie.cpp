#include "engine/sets/trie.hpp"

#include "engine/common/sorting.hpp"

namespace needlescope {
namespace {

struct Group {
  /// The patterns that begin with one node's string, in the order listed. The keys are free for
  /// sorting them by their next symbol.
  std::span<SortEntry> entries;
  /// The first in the list of the patterns that ended on the way to the node.
  std::int32_t first_prefix;
};

/// Moves the patterns that have only `depth` units to `ended`. Returns the others, keyed and sorted
/// by their next symbol. With `first_wins`, those listed after one that has ended are dropped.
std::span<SortEntry> split(std::span<SortEntry> group, const PatternList& patterns, Index depth,
                           bool first_wins, std::vector<std::int32_t>& ended) {
  ended.clear();
  std::size_t kept = 0;
  for (const SortEntry entry : group) {
    const std::span<const Unit> pattern = patterns[static_cast<Index>(entry.item)];
    if (std::ssize(pattern) > depth) {
      group[kept++] = {pattern[depth], entry.item};
    } else {
      ended.push_back(static_cast<std::int32_t>(entry.item));
      if (first_wins) break;
    }
  }
  if (kept > 1) sort_entries(group.first(kept));
  return group.first(kept);
}

}  // namespace

// A level at a time, because a node's failure link depends only on shallower nodes.
Trie::Trie(const PatternList& patterns, Mode mode) : labels_{0}, endings_(patterns.size()) {
  // A guess that suits lists of words. Growing by doubling would leave much memory unused.
  links_.reserve(std::min(std::ssize(patterns.units), 3 * patterns.size()) + 1);
  std::vector<SortEntry> entries;
  entries.reserve(patterns.size());
  for (Index i = 0; i < patterns.size(); ++i) {
    if (!patterns[i].empty()) entries.push_back({0, static_cast<std::uint32_t>(i)});
  }
  std::vector<Group> level{{entries, INT32_MAX}};
  std::vector<Group> next_level;
  std::vector<std::int32_t> ended;
  links_.add({});

  NumberRange<Node>::Iterator next_node{0};
  for (Index depth = 0; !level.empty(); ++depth, level.swap(next_level), next_level.clear()) {
    level_ends_.push_back(size());
    for (Group group : level) {
      const Node node = *next_node;
      ++next_node;
      const auto listed_first =
          static_cast<std::int32_t>(group.entries.empty() ? 0 : group.entries[0].item);
      const auto rest = split(group.entries, patterns, depth, mode == Mode::leftmost_first, ended);
      if (!ended.empty() && mode != Mode::overlapping) links_[node].failure = Node::root;
      links_[node].ending = ending(failure(node));
      if (!ended.empty()) {
        const Precedence precedence{ended[0] < group.first_prefix, ended[0] == listed_first};
        links_[node].ending = endings_.add(depth, ended, ending(node), precedence);
        group.first_prefix = std::min(group.first_prefix, ended[0]);
      }

      for (std::size_t from = 0, to = 0; from < rest.size(); from = to) {
        const auto symbol = static_cast<Unit>(rest[from].key);
        while (to < rest.size() && rest[to].key == symbol) ++to;
        links_.add({node == Node::root ? Node::root : next(failure(node), symbol)});
        labels_.push_back(symbol);
        next_level.push_back({rest.subspan(from, to - from), group.first_prefix});
      }
      links_[node].children_end = size();
    }
  }
}

}  // namespace needlescope
