#include <catch2/catch.hpp>

#include "engine/teach/tape.hpp"
#include "support.hpp"

// Each table against its definition, by brute force.
namespace needlescope::testing::tables_test {
namespace {

using String = std::vector<std::uint32_t>;

bool has_border(const String& pattern, Index length, Index border) {
  return std::equal(pattern.begin(), pattern.begin() + border, pattern.begin() + length - border);
}

template <typename Matcher>
Table described(const String& pattern, const std::string& key) {
  Tape tape;
  Matcher(pattern).describe(tape);
  const auto tokens = tape.tokens();
  auto token = std::find_if(tokens.begin(), tokens.end(),
                            [&](const auto& at) { return at.key != nullptr && at.key == key; });
  if (token->kind == Tape::Kind::number) return {static_cast<Index>(token->value)};
  Table values;
  while ((++token)->kind != Tape::Kind::close) values.push_back(static_cast<Index>(token->value));
  return values;
}

/// Whether the pattern, moved right by `shift`, agrees with itself on [from, to).
bool agrees(const String& pattern, Index shift, Index from, Index to) {
  for (Index i = std::max(from, shift); i < std::min(to, std::ssize(pattern)); ++i) {
    if (pattern[i] != pattern[i - shift]) return false;
  }
  return true;
}

}  // namespace

TEST_CASE("the prefix function, nextval and Z") {
  for (const String& pattern : all_strings<std::uint32_t>(1, 7, 3)) {
    const Index m = std::ssize(pattern);
    Table prefix(m, 0);
    Table nextval(m + 1, -1);
    Table z(m, 0);
    for (Index length = 1; length <= m; ++length) {
      for (Index border = 0; border < length; ++border) {
        if (!has_border(pattern, length, border)) continue;
        prefix[length - 1] = border;
        if (length == m || pattern[border] != pattern[length]) nextval[length] = border;
      }
      const auto from = pattern.begin() + length - 1;
      z[length - 1] = std::mismatch(from, pattern.end(), pattern.begin()).first - from;
    }
    REQUIRE(prefix_function<std::uint32_t>(pattern) == prefix);
    REQUIRE(strict_borders<std::uint32_t>(pattern, prefix) == nextval);
    REQUIRE(z_function<std::uint32_t>(pattern) == z);
  }
}

TEST_CASE("the good-suffix shift is the least that the strong rule allows") {
  for (const String& pattern : all_strings<std::uint32_t>(1, 7, 3)) {
    const Index m = std::ssize(pattern);
    Table expected(m, 1);
    for (Index i = 0; i < m; ++i) {
      Index& shift = expected[i];
      while (!agrees(pattern, shift, i + 1, m) ||
             (shift <= i && pattern[i - shift] == pattern[i])) {
        ++shift;
      }
    }
    REQUIRE(described<BoyerMoore<std::uint32_t>>(pattern, "goodSuffix") == expected);
  }
}

TEST_CASE("Two-Way cuts where the local period is the pattern's period") {
  for (const String& pattern : all_strings<std::uint32_t>(1, 7, 3)) {
    const Index cut = described<TwoWay<std::uint32_t>>(pattern, "cut")[0];
    Index period = 1;
    while (!agrees(pattern, period, 0, std::ssize(pattern))) ++period;
    Index local = 1;
    while (!agrees(pattern, local, cut, cut + local)) ++local;
    REQUIRE(local == period);
    REQUIRE(cut < period);
  }
}

}  // namespace needlescope::testing::tables_test
