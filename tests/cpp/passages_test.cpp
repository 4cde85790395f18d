#include <catch2/catch.hpp>
#include <tuple>

#include "engine/common/sorting.hpp"
#include "engine/passages/methods.hpp"
#include "support.hpp"

namespace needlescope::testing::passages_test {
namespace {

using String = std::vector<Unit>;
using Passages = std::vector<Passage>;

/// Each character of the text, with the offset at which it starts.
std::vector<std::pair<String, std::int32_t>> characters(const String& text) {
  std::vector<std::pair<String, std::int32_t>> result;
  for (std::int32_t i = 0; i < std::ssize(text); ++i) {
    const bool second_half = i > 0 && text[i - 1] >> 10 == 0x36 && text[i] >> 10 == 0x37;
    if (!second_half) result.emplace_back(String{}, i);
    result.back().first.push_back(text[i]);
  }
  return result;
}

/// By trying every pair of characters as a start.
Passages reference_passages(const String& a, const String& b, Index min_length) {
  const auto as = characters(a);
  const auto bs = characters(b);
  Passages passages;
  for (std::size_t i = 0; i < as.size(); ++i) {
    for (std::size_t j = 0; j < bs.size(); ++j) {
      if (i > 0 && j > 0 && as[i - 1].first == bs[j - 1].first) continue;
      Passage passage{as[i].second, bs[j].second, 0};
      for (std::size_t k = 0;
           i + k < as.size() && j + k < bs.size() && as[i + k].first == bs[j + k].first; ++k) {
        passage.length += static_cast<std::int32_t>(as[i + k].first.size());
      }
      if (passage.length >= min_length) passages.push_back(passage);
    }
  }
  return passages;
}

Passages ordered(Passages passages) {
  std::sort(passages.begin(), passages.end(), [](Passage x, Passage y) {
    return std::tie(x.in_a, x.in_b) < std::tie(y.in_a, y.in_b);
  });
  return passages;
}

/// The three test letters become halves of pairs, or stay lone surrogates, as their order has it.
void make_surrogates(String& text) {
  for (Unit& unit : text) unit = unit == 0 ? 0xD83D : 0xDE00 + unit % 3;
}

}  // namespace

TEST_CASE("shared passages are all the maximal ones, by either method") {
  Random random(12);
  int by_seeds = 0;
  for (int round = 0; round < 600; ++round) {
    const String motif = random.pattern<Unit>(30, 3);
    String a = random.text_for(motif, random.between(0, 120), 3);
    String b = random.text_for(motif, random.between(0, 120), 3);
    if (round % 2 == 0) {
      make_surrogates(a);
      make_surrogates(b);
    }
    const Index min_length = random.between(1, 25);
    const Passages expected = reference_passages(a, b, min_length);
    CAPTURE(round, a, b, min_length);
    REQUIRE(shared_passages(a, b, min_length) == expected);
    if (std::min(std::ssize(a), std::ssize(b)) < min_length) continue;
    REQUIRE(ordered(passages_from_edges(a, b, min_length, random.between(1, 130))) == expected);
    if (const auto found = passages_from_seeds(a, b, min_length)) {
      REQUIRE(ordered(*found) == expected);
      ++by_seeds;
    }
  }
  REQUIRE(by_seeds > 300);
}

TEST_CASE("seeds give up on lines that share a template just too short") {
  Random random(13);
  const String common = random.string<Unit>(45, 20);
  const auto log = [&](Unit first_id) {
    String text;
    for (Unit id = first_id; id < first_id + 400; ++id) {
      text.insert(text.end(), common.begin(), common.end());
      text.push_back(id);
    }
    return text;
  };
  const String a = log(0x3000);
  const String b = log(0x3000 + 399);
  REQUIRE_FALSE(passages_from_seeds(a, b, 46).has_value());
  REQUIRE(shared_passages(a, b, 46) == Passages{{399 * 46, 0, 46}});
}

TEST_CASE("sorting by a key is stable, for few items and for many") {
  Random random(14);
  for (const Index count : {0, 1, 48, 49, 3000}) {
    std::vector<std::pair<Index, Index>> items;
    for (Index i = 0; i < count; ++i) {
      items.emplace_back(random.between(0, 5) << random.between(0, 28), i);
    }
    auto expected = items;
    std::sort(expected.begin(), expected.end());
    sort_ascending(items, [](const auto& item) { return item.first; });
    REQUIRE(items == expected);
    std::stable_sort(expected.begin(), expected.end(),
                     [](const auto& x, const auto& y) { return x.first > y.first; });
    sort_descending(items, [](const auto& item) { return item.first; });
    REQUIRE(items == expected);
  }
}

}  // namespace needlescope::testing::passages_test
