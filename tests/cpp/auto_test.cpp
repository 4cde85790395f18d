#include <catch2/catch.hpp>

#include "engine/search/loaded_text.hpp"
#include "support.hpp"

namespace needlescope::testing::auto_test {
namespace {

struct Tally : Unobserved {
  Index count = 0;

  [[nodiscard]] static bool counts_only() { return true; }
  void add_matches(Index more) { count += more; }
  bool match(Index /*start*/) {
    ++count;
    return true;
  }
};

struct Lister : Unobserved {
  Starts starts;
  std::array<std::int32_t, most_listed> listed{};

  std::int32_t* room() { return listed.data(); }
  bool matched(Index count) {
    starts.insert(starts.end(), listed.begin(), listed.begin() + count);
    return true;
  }
  bool match(Index start) {
    starts.push_back(start);
    return true;
  }
};

/// Lists the matches many at a time, checks them, and returns the plan with which that ended.
template <Symbol S>
Plan listing_plan(const std::vector<S>& text, const std::vector<S>& pattern) {
  Plan plan;
  LazyTables<S> tables;
  Lister lister;
  Auto<S>(pattern).search(text, text.data(), lister, {}, plan, tables);
  REQUIRE(lister.starts == reference_starts(text, pattern));
  return plan;
}

/// Checks each way of searching, and returns the plan with which counting ended.
template <Symbol S>
Plan checked_plan(const std::vector<S>& text, const std::vector<S>& pattern) {
  const Starts expected = reference_starts(text, pattern);
  REQUIRE(find_all<Auto, S>(text, pattern) == expected);
  listing_plan(text, pattern);
  Plan plan;
  LazyTables<S> tables;
  Tally tally;
  Auto<S>(pattern).search(text, text.data(), tally, {}, plan, tables);
  REQUIRE(tally.count == std::ssize(expected));
  return plan;
}

}  // namespace

TEMPLATE_TEST_CASE("auto reaches each of its paths", "", Byte, Unit) {
  using S = TestType;
  Random random(7);

  SECTION("more probes for a small alphabet") {
    CHECK(checked_plan(random.string<S>(50000, 4), random.string<S>(10, 4)).probes.count == 6);
  }
  SECTION("a probe where false candidates differ") {
    std::vector<S> pattern(401, letter<S>(0));
    pattern[200] = letter<S>(2);
    const Plan plan = checked_plan(std::vector<S>(20000, letter<S>(0)), pattern);
    CHECK(plan.probes.has(200));
    CHECK_FALSE(plan.grams_pay);
    CHECK(plan.linear_left <= 0);
  }
  SECTION("grams for a long pattern") {
    auto text = random.string<S>(50000, 20);
    const std::vector<S> pattern(text.end() - 300, text.end());
    std::copy(pattern.begin(), pattern.end(), text.begin());
    CHECK(checked_plan(text, pattern).grams_pay);
  }
  SECTION("the tally for dense matches that the sample missed") {
    const std::vector<S> pattern{letter<S>(40), letter<S>(42), letter<S>(44), letter<S>(46)};
    auto text = random.string<S>(64000, 8);
    for (Index start = 0; start < 63990; start += 10) {
      if (start % 3999 > 100) std::copy(pattern.begin(), pattern.end(), text.begin() + start);
    }
    CHECK(checked_plan(text, pattern).tally);
  }
  SECTION("no branch in the filter where matches are frequent") {
    const auto pattern = random.string<S>(2, 4);
    CHECK(listing_plan(random.string<S>(20000, 4), pattern).dense);
    CHECK_FALSE(listing_plan(std::vector<S>(20000, letter<S>(9)), pattern).dense);
  }
  SECTION("one probe for a symbol that the sample lacks, and a second if it was wrong") {
    const std::vector<S> pattern{letter<S>(40), letter<S>(42)};
    auto text = random.string<S>(64000, 8);
    CHECK(listing_plan(text, pattern).probes.count == 1);
    for (Index start = 0; start < 63990; start += 10) {
      if (start % 3999 > 100) text[start] = pattern[0];
    }
    CHECK(listing_plan(text, pattern).probes.count == 2);
  }
  SECTION("Two-Way when no probes help, and the filter again after it") {
    // Runs that are just too short pass most probes wherever those are put.
    const std::vector<S> pattern(200, letter<S>(0));
    std::vector<S> unit(200, letter<S>(0));
    unit[0] = letter<S>(2);
    auto text = repeated(unit, 30000);
    text[15000] = letter<S>(0);
    CHECK(checked_plan(text, pattern).linear_left > 0);
    text.resize(200000, letter<S>(4));
    text.insert(text.end(), pattern.begin(), pattern.end());
    CHECK(checked_plan(text, pattern).linear_left <= 0);
  }
  SECTION("periodic runs without the fallback") {
    const auto unit = random.string<S>(7, 4);
    CHECK(checked_plan(repeated(unit, 50000), repeated(unit, 1000)).linear_left <= 0);
  }
}

TEST_CASE("auto agrees with the definition on long mixed texts, loaded and in any chunks") {
  Random random(8);
  for (int round = 0; round < 150; ++round) {
    const Index letters = random.between(2, 12);
    const auto pattern = random.pattern<Unit>(random.between(1, Index{2} << round % 9), letters);
    std::vector<Unit> text;
    for (int part = 0; part < 4; ++part) {
      const Index length = random.between(0, 9000);
      const Index kind = random.between(0, 2);
      auto more = kind == 0 ? random.string<Unit>(length, letters) : repeated(pattern, length);
      if (kind == 1) more = random.text_for(pattern, length, letters);
      text.insert(text.end(), more.begin(), more.end());
    }
    LoadedText loaded(std::ssize(text), false);
    loaded.append(Chunk::of(text));
    const Starts expected = reference_starts(text, pattern);
    Query query = query_for({pattern}, {});
    const Index longest = Index{8} << round % 13;
    for (const Chunk& chunk : {Chunk::of(text), loaded.whole()}) {
      CAPTURE(round);
      REQUIRE(count_whole(query, chunk) == std::ssize(expected));
      REQUIRE(starts_of(search_in_chunks(query, chunk,
                                         [&] { return random.between(0, longest); })) == expected);
    }
  }
}

TEST_CASE("counting without overlaps, in runs of any length and period") {
  Random random(18);
  for (int round = 0; round < 200; ++round) {
    const auto unit = random.string<Unit>(random.between(1, 5), 2);
    const auto pattern = repeated(unit, random.between(2, round % 2 == 0 ? 8 : 40));
    std::vector<Unit> text = repeated(unit, 9000);
    for (Index flaws = random.between(0, Index{1} << round % 9); flaws > 0; --flaws) {
      text[random.between(0, 8999)] = letter<Unit>(random.between(0, 2));
    }
    Index expected = 0;
    Index first_free = 0;
    for (const Index start : reference_starts(text, pattern)) {
      if (start < first_free) continue;
      first_free = start + std::ssize(pattern);
      ++expected;
    }
    QueryOptions options;
    options.mode = Mode::leftmost_longest;
    Query query = query_for({pattern}, options);
    QueryScan scan(query);
    scan.start(Form::utf16, {});
    std::int64_t count = 0;
    Chunk::of(text).for_each_piece(random.between(1, 9000), [&](const Chunk& piece, bool last) {
      count += scan.feed(piece, last);
      return true;
    });
    CAPTURE(round);
    REQUIRE(count == expected);
  }
}

TEST_CASE("every algorithm finds a match at every offset around the window's edge") {
  constexpr Index window = 1 << 16;
  const std::vector<Unit> pattern{1, 2, 1, 1, 2};
  for (Index algorithm = auto_algorithm; algorithm < Textbook::size; ++algorithm) {
    QueryOptions options;
    options.algorithm = algorithm;
    Query query = query_for({pattern}, options);
    for (Index start = window - 7; start <= window + 2; ++start) {
      std::vector<Unit> text(window + 7, 0);
      std::copy(pattern.begin(), pattern.end(), text.begin() + start);
      const std::vector<Byte> bytes(text.begin(), text.end());
      for (const Chunk& chunk : {Chunk::of(text), Chunk{Form::bytes, window + 7, bytes.data()}}) {
        REQUIRE(starts_of(search_in_chunks(query, chunk, [] { return window; })) == Starts{start});
      }
    }
  }
}

}  // namespace needlescope::testing::auto_test
