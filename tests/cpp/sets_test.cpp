#include <catch2/catch.hpp>

#include "engine/sets/dense_table.hpp"
#include "engine/sets/nibble_filter.hpp"
#include "set_reference.hpp"

namespace needlescope::testing::sets_test {
namespace {

using String = std::vector<Unit>;

void check_set(const String& text, const std::vector<String>& patterns, Random& random,
               bool whole_word = false) {
  const auto is_boundary = [&](Position at) {
    return !whole_word || at == 0 || at == std::ssize(text) || text[at - 1] == ' ' ||
           text[at] == ' ';
  };
  for (const Mode mode : {Mode::overlapping, Mode::leftmost_first, Mode::leftmost_longest}) {
    const Matches expected = reference_set(text, patterns, mode, is_boundary);
    for (const SetAlgorithm algorithm :
         {SetAlgorithm::automatic, SetAlgorithm::aho_corasick, SetAlgorithm::rabin_karp}) {
      QueryOptions options;
      options.set = algorithm;
      options.mode = mode;
      options.folding.whole_word = whole_word;
      Query query = query_for(patterns, options);
      const Index longest = Index{4} << random.between(0, 12);
      CAPTURE(mode, algorithm, longest);
      REQUIRE(count_whole(query, Chunk::of(text)) == std::ssize(expected));
      REQUIRE(search_in_chunks(query, Chunk::of(text),
                               [&] { return random.between(0, longest); }) == expected);
    }
  }
}

}  // namespace

TEST_CASE("sets of nested and duplicate patterns") {
  Random random(9);
  for (int round = 0; round < 400; ++round) {
    const String text = random.text_for(random.pattern<Unit>(8, 2), 200, 2);
    check_set(text, cut_from(text, random.between(1, 20), 1, 12, random), random);
  }
}

TEST_CASE("long chains of nested patterns, of which boundaries reject any") {
  Random random(16);
  for (int round = 0; round < 150; ++round) {
    // Under `whole_word`, a match may start or end wherever a letter does not meet a letter.
    const String motif = random.string<Unit>(random.between(1, 5), 3);
    String text = repeated(motif, 700);
    for (Index flaws = random.between(0, 3); flaws > 0; --flaws) text[random.between(0, 699)] = 1;
    for (Unit& unit : text) unit = unit == 0 ? ' ' : 'a' + unit % 2;
    auto patterns = cut_from(text, random.between(20, 90), 1, round % 2 == 0 ? 30 : 300, random);
    if (round % 3 == 0) {
      std::sort(patterns.begin(), patterns.end(),
                [](const String& a, const String& b) { return a.size() < b.size(); });
    }
    CAPTURE(round);
    check_set(text, patterns, random, true);
    if (round % 5 == 0) check_set(text, patterns, random);
  }
}

TEST_CASE("short lists, where the filter pays in some parts of the text") {
  Random random(10);
  for (int round = 0; round < 30; ++round) {
    String text = random.string<Unit>(12000, 60);
    const auto patterns = cut_from(text, random.between(1, 40), round % 6 + 1, 9, random);
    const String dense = random.text_for(patterns[0], 2000, 60);
    if (round % 2 == 0) text.insert(text.begin() + 6000, dense.begin(), dense.end());
    check_set(text, patterns, random);
  }
}

TEST_CASE("the nibble filter passes a lone occurrence at any offset, and little else") {
  const auto [count, length] = GENERATE(table<Index, Index>({{5, 2}, {5, 7}, {20, 3}, {20, 7}}));
  PatternList list;
  for (Index i = 0; i < count; ++i) {
    String pattern;
    for (Index j = 0; j < length; ++j) pattern.push_back(0x4E00 + 17 * (1 + (i + 2 * j) % 15));
    list.add(pattern);
  }
  const NibbleFilter filter(list);
  std::vector<Index> room;
  for (Index start = 0; start + length <= 100; ++start) {
    String text(100, 0x4E00);
    std::copy_n(list[start % count].begin(), length, text.begin() + start);
    const std::span<const Index> passed = filter.candidates(text, room);
    CAPTURE(count, length, start);
    REQUIRE(std::count(passed.begin(), passed.end(), start) == 1);
    REQUIRE(std::is_sorted(passed.begin(), passed.end()));
    REQUIRE(passed.size() < 16);
  }
}

TEST_CASE("thousands of distinct symbols, which take the double array") {
  Random random(11);
  String text(10000);
  for (Unit& unit : text) unit = 0x4E00 + random.between(0, random.between(0, 1) * 6000 + 2);
  const auto patterns = cut_from(text, 1500, 1, 8, random);
  PatternList list;
  for (const String& pattern : patterns) list.add(pattern);
  const Trie trie(list, Mode::overlapping);
  REQUIRE_FALSE(DenseTable::suits(trie, SymbolClasses(trie)));
  check_set(text, patterns, random);
}

}  // namespace needlescope::testing::sets_test
