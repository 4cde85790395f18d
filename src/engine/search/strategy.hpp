#pragma once

#include <memory>

#include "engine/fold/folding.hpp"
#include "engine/search/pattern_finder.hpp"

// How a query is searched is chosen here and nowhere else, by three questions:
//
// 1. Must the text be folded first, and can that move or rule out a match? `reading_for`
// 2. Is it a search so small that building tables would take longer?       `is_short_search`
// 3. Otherwise, which finder runs, and what picks among overlapping finds? `strategy_for`
//
// No answer changes which matches are reported. A finder may then adapt to the text that it reads,
// as `Auto` does with its probes, but that is its own affair.
namespace needlescope {

class Query;

enum class SetAlgorithm { none, automatic, aho_corasick, rabin_karp };

struct QueryOptions : MatcherOptions {
  Index algorithm = auto_algorithm;
  SetAlgorithm set = SetAlgorithm::none;  ///< `none`: exactly one pattern, found by `algorithm`.
  Mode mode = Mode::overlapping;
  Folding folding;
};

enum class Reading {
  as_given,
  folded,  ///< Every offset stays as it is, and every occurrence is a match.
  mapped,  ///< Folded, with an `OffsetMap` that says where a match may lie, and at which offsets.
};

/// What a strategy depends on, besides the query.
struct Use {
  static constexpr int count = 8;

  Form given;     ///< For bytes, a string pattern is encoded as UTF-8.
  bool wide;      ///< The text that is searched, which may be a folded one, is UTF-16.
  bool disjoint;  ///< The matches must not overlap, though the query's mode lets them.

  [[nodiscard]] int number() const {
    return (given == Form::bytes ? 1 : 0) + (wide ? 2 : 0) + (disjoint ? 4 : 0);
  }
};

struct Strategy {
  std::unique_ptr<Finder> finder;
  Index longest = 0;              ///< Of the patterns as they are looked for.
  Mode mode = Mode::overlapping;  ///< The cheapest that gives the matches asked for.
};

Reading reading_for(const Query& query, Form given);

/// Whether `search_short_text` takes this whole text.
bool is_short_search(const Query& query, const Chunk& text);

Strategy strategy_for(const Query& query, Use use);

}  // namespace needlescope
