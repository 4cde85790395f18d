#pragma once

#include <algorithm>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include "engine/search/query_scan.hpp"
#include "needlescope.hpp"

namespace needlescope::testing {

using Starts = std::vector<Index>;

/// The definition of an occurrence, sharing no code with the matchers.
template <Symbol S>
Starts reference_starts(const std::vector<S>& text, const std::vector<S>& pattern) {
  Starts starts;
  for (Index start = 0; start + std::ssize(pattern) <= std::ssize(text); ++start) {
    if (std::equal(pattern.begin(), pattern.end(), text.begin() + start)) starts.push_back(start);
  }
  return starts;
}

struct Collector : Counter {
  Starts starts;
  Position origin = 0;

  bool match(Index start) {
    starts.push_back(static_cast<Index>(origin + start));
    return true;
  }
};

/// Letter k of a test alphabet. Wide letters share their low bytes, and lie in different pages.
template <Symbol S>
S letter(Index k) {
  if constexpr (sizeof(S) == 1) return static_cast<S>(k * 255);
  if constexpr (sizeof(S) == 2) return static_cast<S>(k % 2 * 0x4E00 + k / 2 * 255);
  return static_cast<S>(k % 3 * 0x1F600 + k / 3);
}

/// Every string over `letters` letters whose length is in [shortest, longest].
template <Symbol S>
std::vector<std::vector<S>> all_strings(Index shortest, Index longest, Index letters = 2) {
  std::vector<std::vector<S>> strings{{}};
  for (std::size_t i = 0; std::ssize(strings[i]) < longest; ++i) {
    for (Index k = 0; k < letters; ++k) {
      strings.push_back(strings[i]);
      strings.back().push_back(letter<S>(k));
    }
  }
  std::erase_if(strings, [&](const auto& string) { return std::ssize(string) < shortest; });
  return strings;
}

template <Symbol S>
std::vector<S> repeated(const std::vector<S>& unit, Index length) {
  std::vector<S> text(length);
  for (Index i = 0; i < length; ++i) text[i] = unit[i % unit.size()];
  return text;
}

class Random {
 public:
  explicit Random(unsigned seed) : engine_(seed) {}

  Index between(Index least, Index most) {
    return least + static_cast<Index>(engine_() % (most - least + 1));
  }

  template <Symbol S>
  std::vector<S> string(Index length, Index letters) {
    std::vector<S> text(length);
    for (S& symbol : text) symbol = letter<S>(between(0, letters - 1));
    return text;
  }

  /// Nearly periodic, which is where borders matter.
  template <Symbol S>
  std::vector<S> pattern(Index length, Index letters) {
    std::vector<S> pattern = repeated(string<S>(between(1, length), letters), length);
    if (between(0, 1) == 0) pattern[between(0, length - 1)] = letter<S>(between(0, letters - 1));
    return pattern;
  }

  /// Made of the pattern's prefixes, suffixes and copies, with noise between.
  template <Symbol S>
  std::vector<S> text_for(const std::vector<S>& pattern, Index length, Index letters) {
    std::vector<S> text;
    while (std::ssize(text) < length) {
      const Index cut = between(0, std::ssize(pattern));
      const Index kind = between(0, 3);
      if (kind == 3) text.push_back(letter<S>(between(0, letters)));
      text.insert(text.end(), pattern.begin() + (kind == 0 ? cut : 0),
                  kind >= 2 ? pattern.begin() + cut : pattern.end());
    }
    text.resize(length);
    text.shrink_to_fit();  // So that ASan sees a read past the end.
    return text;
  }

 private:
  std::mt19937 engine_;
};

/// Patterns that occur in `text`.
inline std::vector<std::vector<Unit>> cut_from(const std::vector<Unit>& text, Index count,
                                               Index shortest, Index longest, Random& random) {
  std::vector<std::vector<Unit>> patterns;
  for (Index i = 0; i < count; ++i) {
    const auto start = text.begin() + random.between(0, std::ssize(text) - longest);
    patterns.emplace_back(start, start + random.between(shortest, longest));
  }
  return patterns;
}

/// {start, end, pattern}
using Matches = std::vector<std::array<Position, 3>>;

/// Runs the whole engine on `text`, in chunks whose lengths come from `next_length`.
Matches search_in_chunks(Query& query, const Chunk& text, auto next_length) {
  Results found;
  Request request;
  request.wanted = Wanted::matches;
  request.out = &found;
  QueryScan search(query);
  search.start(text.form, request);
  Matches matches;
  for (Index from = 0, to = -1; to < text.size; from = to) {
    to = from + std::min<Index>(next_length(), text.size - from);
    found.clear();
    search.feed(text.slice(from, to), to == text.size);
    for (const Found match : found.matches())
      matches.push_back({from + match.start, from + match.end, match.pattern});
  }
  return matches;
}

inline std::int64_t count_whole(Query& query, const Chunk& text) {
  QueryScan search(query);
  search.start(text.form, {});
  return search.feed(text, true);
}

/// The same on a loaded copy of `text`.
inline Matches search_loaded(Query& query, const Chunk& text) {
  LoadedText loaded(text.size, text.form == Form::bytes);
  loaded.append(text);
  Results found;
  QueryScan search(query);
  search.advance(search.start(loaded, {.wanted = Wanted::matches, .out = &found}));
  Matches matches;
  for (const Found match : found.matches())
    matches.push_back({match.start, match.end, match.pattern});
  return matches;
}

/// Each number below `folding_count` stands for another combination of the options.
inline constexpr int folding_count = 4 * 3 * 2 * 3 * 2 * 2 * 2;
inline Folding nth_folding(int number) {
  const auto digit = [&](int base) { return std::exchange(number, number / base) % base; };
  Folding folding;
  folding.letter_case = static_cast<CaseFolding>(digit(4));
  folding.normalize = static_cast<Normalization>(digit(3));
  folding.ignore_accents = digit(2) != 0;
  folding.spacing = static_cast<Spacing>(digit(3));
  folding.ignore_typography = digit(2) != 0;
  folding.ignore_punctuation = digit(2) != 0;
  folding.whole_word = digit(2) != 0;
  return folding;
}

inline Query query_for(const std::vector<std::vector<Unit>>& patterns,
                       const QueryOptions& options) {
  PatternList list;
  for (const auto& pattern : patterns) list.add(pattern);
  return {list, std::vector<Byte>(patterns.size(), 1), options};
}

inline Starts starts_of(const Matches& matches) {
  Starts starts;
  for (const auto& match : matches) starts.push_back(static_cast<Index>(match[0]));
  return starts;
}

}  // namespace needlescope::testing
