// Each variant against a plain reference that works every shift out from its definition.
#include <catch2/catch.hpp>
#include <set>
#include <string>

#include "engine/text/seam.hpp"
#include "support.hpp"

namespace needlescope::testing::variants_test {
namespace {

using Letter = std::uint16_t;
using String = std::vector<Letter>;

/// Each comparison as {text index, pattern index}, and the matches.
struct Work : Unobserved {
  std::vector<std::array<Index, 2>> comparisons;
  Starts matches;
  Index origin = 0;

  void compare(Index text_index, Index pattern_index, bool /*equal*/) {
    comparisons.push_back({origin + text_index, pattern_index});
  }
  bool match(Index start) {
    matches.push_back(origin + start);
    return true;
  }
};

struct Reference : Work {
  Reference(const String& text, const String& pattern)
      : t(text), p(pattern), n(std::ssize(text)), m(std::ssize(pattern)) {}

  bool equal(Index i, Index j) {
    compare(i, j, true);
    return t.at(i) == p.at(j);
  }

  /// Whether the pattern, slid by `d`, agrees with its own positions [from, to).
  [[nodiscard]] bool agrees(Index d, Index from, Index to) const {
    for (Index k = std::max(from, d); k < to; ++k) {
      if (p[k - d] != p[k]) return false;
    }
    return true;
  }

  static Index least_shift(auto allowed) {
    Index d = 1;
    while (!allowed(d)) ++d;
    return d;
  }

  [[nodiscard]] Index bad_character(BadCharacter rule, Letter bad, Index j) const {
    if (rule == BadCharacter::none) return 1;
    Index copy = rule == BadCharacter::extended ? j - 1 : m - 1;
    while (copy >= 0 && p[copy] != bad) --copy;
    return std::max<Index>(j - copy, 1);
  }

  [[nodiscard]] Index good_suffix(GoodSuffix rule, Index j) const {
    if (rule == GoodSuffix::none) return 1;
    return least_shift([&](Index d) {
      return agrees(d, j + 1, m) && (rule == GoodSuffix::weak || d > j || p[j - d] != p[j]);
    });
  }

  void boyer_moore(const Variants& variants) {
    const Index period = least_shift([&](Index d) { return agrees(d, 0, m); });
    for (Index s = 0, known = 0; s + m <= n;) {
      Index j = m - 1;
      while (j >= known && equal(s + j, j)) --j;
      if (j < known) {
        match(s);
        s += variants.galil || variants.good_suffix != GoodSuffix::none ? period : 1;
        known = variants.galil ? m - period : 0;
      } else {
        s += std::max(bad_character(variants.bad_character, t[s + j], j),
                      good_suffix(variants.good_suffix, j));
        known = 0;
      }
    }
  }

  void horspool(const Variants& variants) {
    for (Index s = 0; s + m <= n;) {
      const auto position = [&](Index turn) {
        return variants.order == Order::right_to_left ? m - 1 - turn : (turn + m - 1) % m;
      };
      Index turn = 0;
      while (turn < m && equal(s + position(turn), position(turn))) ++turn;
      if (turn == m) match(s);
      s += least_shift([&](Index d) { return d == m || p[m - 1 - d] == t[s + m - 1]; });
    }
  }

  /// The textbook loop on i and j. `slide(j)` is the shift once j symbols have matched.
  void two_indices(const Variants& variants, bool keeps_place, auto slide) {
    for (Index i = 0, j = 0; variants.whole_text ? i < n || j == m : i - j + m <= n;) {
      if (j < m && equal(i, j)) {
        ++i;
        if (++j == m) match(i - m);
        continue;
      }
      const Index start = i - j + slide(j);
      i = keeps_place ? std::max(i, start) : start;
      j = i - start;
    }
  }

  void naive(const Variants& variants) {
    two_indices(variants, false, [](Index /*j*/) { return 1; });
  }

  void kmp(const Variants& variants) {
    two_indices(variants, true,
                [&](Index j) { return least_shift([&](Index d) { return agrees(d, 0, j); }); });
  }

  void kmp_optimized(const Variants& variants) {
    two_indices(variants, true, [&](Index j) {
      return least_shift(
          [&](Index d) { return agrees(d, 0, j) && (j == m || d > j || p[j - d] != p[j]); });
    });
  }

  void z(const Variants& variants) {
    for (Index s = 0, right = 0; variants.whole_text ? s < n : s + m <= n; ++s) {
      right = std::max(right, s);
      if (!std::equal(t.begin() + s, t.begin() + right, p.begin())) continue;
      while (right < n && right - s < m && equal(right, right - s)) ++right;
      if (right - s == m) match(s);
    }
  }

  const String& t;
  const String& p;
  Index n;
  Index m;
};

template <typename Matcher>
Work in_chunks(const Matcher& matcher, std::span<const Letter> text, Index m, Index length) {
  Work work;
  Seam<Letter> seam(m);
  for (Index from = 0; from < std::ssize(text); from += length) {
    const Index size = std::min(length, std::ssize(text) - from);
    seam.feed(text.subspan(from, size), from, from + size == std::ssize(text),
              [&](auto piece, Position position, Cursor& at) {
                work.origin = static_cast<Index>(position);
                at = matcher.search(piece, work, at);
                return true;
              });
  }
  return work;
}

template <template <typename> typename Matcher>
void check(const Variants& variants, void (Reference::*reference)(const Variants&)) {
  Random random(13);
  for (int round = 0; round < 1500; ++round) {
    const Index letters = random.between(2, 3);
    const String pattern = random.pattern<Letter>(random.between(1, 9), letters);
    const String text = random.text_for(pattern, random.between(0, 40), letters);
    Reference expected(text, pattern);
    (expected.*reference)(variants);
    const auto matcher =
        make_matcher<Matcher<Letter>, Letter>(pattern, MatcherOptions{{}, variants});
    for (const Index length : {Index{100}, random.between(1, 12)}) {
      const Work work = in_chunks(matcher, text, std::ssize(pattern), length);
      CAPTURE(pattern, text, length);
      REQUIRE(work.matches == reference_starts(text, pattern));
      REQUIRE(work.comparisons == expected.comparisons);
    }
  }
}

}  // namespace

TEST_CASE("Boyer-Moore with every choice of rules") {
  Variants variants;
  variants.bad_character = GENERATE(BadCharacter::last, BadCharacter::extended, BadCharacter::none);
  variants.good_suffix = GENERATE(GoodSuffix::strong, GoodSuffix::weak, GoodSuffix::none);
  variants.galil = GENERATE(true, false);
  CAPTURE(variants.bad_character, variants.good_suffix, variants.galil);
  check<BoyerMoore>(variants, &Reference::boyer_moore);
}

TEST_CASE("Horspool in either order") {
  Variants variants;
  variants.order = GENERATE(Order::last_first, Order::right_to_left);
  check<Horspool>(variants, &Reference::horspool);
}

TEST_CASE("stopping where the pattern no longer fits, or scanning the whole text") {
  Variants variants;
  variants.whole_text = GENERATE(false, true);
  CAPTURE(variants.whole_text);
  SECTION("naive") { check<Naive>(variants, &Reference::naive); }
  SECTION("KMP") { check<Kmp>(variants, &Reference::kmp); }
  SECTION("KMP with nextval") { check<KmpOptimized>(variants, &Reference::kmp_optimized); }
  SECTION("Z") { check<Z>(variants, &Reference::z); }
}

TEST_CASE("each algorithm shifts by exactly the rules that it lists") {
  struct Rules : Counter {
    std::set<std::string> used;
    void shift(Index /*from*/, Index /*to*/, const char* rule) { used.insert(rule); }
  };
  Textbook::for_each<Letter>([]<typename Matcher>(std::type_identity<Matcher>) {
    Random random(11);
    Rules rules;
    MatcherOptions options;
    for (int round = 0; round < 2000; ++round) {
      options.variants.good_suffix = round % 2 == 0 ? GoodSuffix::strong : GoodSuffix::none;
      const String pattern = random.pattern<Letter>(random.between(1, 9), 2);
      make_matcher<Matcher, Letter>(pattern, options)
          .search(random.text_for(pattern, 40, 2), rules);
    }
    CAPTURE(Matcher::about.id);
    CHECK(rules.used == std::set<std::string>(Matcher::rules.begin(), Matcher::rules.end()));
  });
}

TEST_CASE("a cursor's known symbols do match, in every algorithm") {
  Textbook::for_each<Letter>([]<typename Matcher>(std::type_identity<Matcher>) {
    Random random(12);
    for (int round = 0; round < 300; ++round) {
      const String pattern = random.pattern<Letter>(random.between(1, 9), 2);
      const String text = random.text_for(pattern, random.between(0, 30), 2);
      Work work;
      const Cursor at = Matcher(pattern).search(text, work);
      CAPTURE(Matcher::about.id, pattern, text);
      REQUIRE(at.start + at.known <= std::ssize(text));
      REQUIRE(std::equal(pattern.begin(), pattern.begin() + at.known, text.begin() + at.start));
    }
  });
}

}  // namespace needlescope::testing::variants_test
