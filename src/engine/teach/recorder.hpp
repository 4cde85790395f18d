#pragma once

#include <cstdint>
#include <vector>

#include "engine/teach/boundaries.hpp"
#include "matchers/common/observer.hpp"
#include "matchers/common/table_log.hpp"

namespace needlescope {

/// One thing that a search did. JavaScript puts these together into steps.
struct Event {
  enum class Kind : std::int32_t {
    compare,      ///< text index, pattern index, equal
    shift,        ///< from, to, rule
    match,        ///< start, whether a boundary rejects it
    hash,         ///< start, value, hit
    transition,   ///< text index, from, to
    window,       ///< start
    known,        ///< from, to
    read,         ///< index, value, table
    read_symbol,  ///< symbol, value, table
    candidate,    ///< distance, nothing, rule
    phase,        ///< nothing, nothing, name
  };

  Kind kind;
  std::int32_t c;
  // A position in a long text of bytes does not fit 32 bits.
  double a;
  double b;
};

/// Counts the work of building tables: each comparison, and each cell written.
class TableCounter final : public TableObserver {
 public:
  void step(const TableStep& step) override {
    if (step.type != TableStep::Type::fallback) ++work;
  }
  void helper_step(const TableStep& helper) override { step(helper); }

  std::int64_t work = 0;
};

/// Counts what a search does and, if asked, records it.
class Recorder : public Counter {
 public:
  struct Options {
    bool record = false;
    bool overlapping = true;
    std::int64_t limit = 0;
    bool phases = false;
  };

  /// The search is for a pattern of `m` symbols, and starts at the text position `first`.
  /// `boundaries` outlives this.
  Recorder(Options options, Index m, Position first, const Boundaries& boundaries)
      : options_(options), m_(m), boundaries_(boundaries), window_(first) {}

  std::int64_t windows = 0;
  /// Digits that entered or left a rolling hash.
  std::int64_t hash_updates = 0;
  std::vector<Event> events;

  /// Table cells read. An edge that was found by comparing, as Simon's are, is no look-up.
  [[nodiscard]] std::int64_t lookups() const {
    return reads_ + (comparisons == 0 ? transitions : 0);
  }

  /// The search goes on in a piece of text that starts at `position`.
  void enter(Position position) { position_ = position; }

  [[nodiscard]] bool done() const { return matches >= options_.limit; }
  /// Whether the search stopped only so that it can go on past the match. Asking clears it.
  bool take_restart();

  void compare(Index text_index, Index pattern_index, bool equal) {
    Counter::compare(text_index, pattern_index, equal);
    step(Event::Kind::compare, position_ + text_index, pattern_index, equal ? 1 : 0);
  }
  void transition(Index text_index, Index from, Index to);
  void hash(Index start, std::uint64_t value, bool hit);
  void shift(Index from, Index to, const char* rule);
  bool match(Index start);
  void phase(const char* name);
  void known(Index from, Index to);
  void read(const char* table, Index index, Index value);
  void read_symbol(const char* table, std::uint32_t symbol, Index value);
  void candidate(const char* rule, Index distance);
  [[nodiscard]] bool explains() const { return options_.record; }

 private:
  void step(Event::Kind kind, Position a, Position b, std::intptr_t c) {
    if (!window_counted_) count_window();
    if (options_.record) record(kind, a, b, c);
  }
  void count_window();
  void record(Event::Kind kind, Position a, Position b, std::intptr_t c);

  Options options_;
  Index m_;
  const Boundaries& boundaries_;
  Position position_ = 0;
  Position window_;
  bool window_counted_ = false;
  bool restart_ = false;
  Index steps_ = 0;
  std::int64_t reads_ = 0;
};

}  // namespace needlescope
