#include "engine/sets/aho_corasick.hpp"

#include <optional>

#include "engine/sets/dense_table.hpp"
#include "engine/sets/double_array.hpp"
#include "engine/sets/long_chains.hpp"
#include "engine/sets/nibble_filter.hpp"
#include "engine/sets/set_scan.hpp"

namespace needlescope {
namespace {

// Estimated from cycle counts: a candidate costs about as much as reading this many symbols in
// lanes.
constexpr Index symbols_per_candidate = 16;
// A filter that did not pay rests for this many pieces, so that trying it again costs about 3%.
constexpr int pieces_to_rest = 16;
// Shorter pieces are mostly the end that the filter cannot probe.
constexpr Index min_filtered = 1024;

/// The tables of a set. Their layout is chosen here, once.
struct AhoCorasick final : Finder {
  [[gnu::cold]] AhoCorasick(const PatternList& patterns, Mode built_for, bool filtered)
      : trie(patterns, built_for),
        chain_bitmaps(trie.endings()),
        is_leftmost(built_for != Mode::overlapping) {
    SymbolClasses classes(trie);
    if (!DenseTable::suits(trie, classes)) {
      transitions = std::make_unique<DoubleArray>(trie, std::move(classes));
      return;
    }
    transitions = std::make_unique<DenseTable>(trie, std::move(classes));
    if (filtered && patterns.size() <= NibbleFilter::max_patterns) filter.emplace(patterns);
  }

  [[nodiscard]] std::unique_ptr<Scan> scan() const override;
  [[nodiscard]] Index density() const override {
    return static_cast<Index>(trie.endings().max_weight());
  }

  Trie trie;
  ChainBitmaps chain_bitmaps;
  bool is_leftmost;
  std::unique_ptr<const Transitions> transitions;
  std::optional<NibbleFilter> filter;  // Only with a dense table.
};

class AhoCorasickScan final : public SetScan {
 public:
  explicit AhoCorasickScan(const AhoCorasick& set)
      : set_(set), endings_(set.trie.endings()), sieve_(endings_, set.chain_bitmaps) {}

  void reset() override {
    state_ = Transitions::State::root;
    filter_rest_ = 0;
    sieve_.reset();
  }

 private:
  void scan(std::span<const Unit> text, Position position, Reporter& reporter) override {
    // Context before the first start is left out: a leftmost automaton would let an occurrence
    // there hide later ones.
    while (set_.is_leftmost && !text.empty() && !reporter.may_start(position)) {
      text = text.subspan(1);
      ++position;
    }
    if (set_.filter && std::ssize(text) >= min_filtered && filter_rest_-- == 0) {
      const std::span<const Index> candidates = set_.filter->candidates(text, candidates_);
      const bool pays = std::ssize(candidates) * symbols_per_candidate <= std::ssize(text);
      filter_rest_ = pays ? 0 : pieces_to_rest;
      if (pays) return read_from(candidates, text, position, reporter);
    }
    read_all(text, position, reporter);
  }

  void read_all(std::span<const Unit> text, Position position, Reporter& reporter) {
    if (marks_.size() < text.size() + Mark::padding) marks_.resize(text.size() + Mark::padding);
    state_ = set_.transitions->read(state_, text, marks_.data());
    const std::span<const Mark> marks(marks_.data(), text.size());
    if (reporter.counts_only() && endings_.max_weight() <= Mark::max_weight) {
      return reporter.add(Mark::total_weight(marks));
    }
    Mark::for_each_weighted(marks, [&](Index i) { report(marks[i], position + i + 1, reporter); });
  }

  /// Runs the automaton only while a match from some candidate is still possible. No symbol is read
  /// twice, however many candidates there are.
  void read_from(std::span<const Index> candidates, std::span<const Unit> text, Position position,
                 Reporter& reporter) {
    const auto& table = static_cast<const DenseTable&>(*set_.transitions);
    Mark mark = DenseTable::mark_of(state_);
    Index i = 0;
    const auto follow = [&](Index start) {
      while (i < std::ssize(text) && table.depth(mark) >= i - start) {
        mark = table.next(mark, text[i++]);
        if (mark.weight() != 0) report(mark, position + i, reporter);
      }
    };
    follow(-1);  // Whatever began in the piece before.
    for (const Index start : candidates) {
      if (start >= i) {
        mark = {};
        i = start;
      }
      follow(start);
    }
    state_ = DenseTable::state_of(mark);
  }

  void report(Mark mark, Position end, Reporter& reporter) {
    const Ending ending = set_.transitions->ending(mark);
    if (set_.is_leftmost) {
      return reporter.choose({end - endings_.length(ending), end, endings_.patterns(ending)[0]});
    }
    if (reporter.counts_only()) return reporter.add(endings_.weight(ending));
    if (!reporter.may_end(end)) return sieve_.note_rejected(end);
    if (ChainBitmaps::is_long(endings_, ending) &&
        (reporter.may_reject() || reporter.mode() != Mode::overlapping)) {
      return sieve_.offer(ending, end, reporter);
    }
    endings_.offer_all(ending, end, [&](Position start, std::int32_t pattern) {
      return reporter.done() ? end : reporter.offer(start, end, pattern);
    });
  }

  const AhoCorasick& set_;
  const Endings& endings_;
  ChainSieve sieve_;
  Transitions::State state_ = Transitions::State::root;
  int filter_rest_ = 0;
  std::vector<Mark> marks_;
  std::vector<Index> candidates_;
};

std::unique_ptr<Scan> AhoCorasick::scan() const { return std::make_unique<AhoCorasickScan>(*this); }

}  // namespace

std::unique_ptr<Finder> aho_corasick(const PatternList& patterns, Mode built_for, bool filtered) {
  return std::make_unique<AhoCorasick>(patterns, built_for, filtered);
}

}  // namespace needlescope
