#pragma once

#include "matchers/common/about.hpp"
#include "matchers/common/borders.hpp"
#include "matchers/common/variants.hpp"
#include "matchers/common/whole_text_window.hpp"

namespace needlescope {

/// Knuth-Morris-Pratt by the prefix function, as in CLRS; first given by Morris and Pratt (1970).
///
/// A later match that overlaps the symbols just matched must begin with a border of them. So the
/// pattern slides to their longest border, and the search never moves back in the text.
/// Tables O(m); at most 2n comparisons.
template <Symbol S>
class Kmp {
 public:
  static constexpr About about{"kmp", "Knuth-Morris-Pratt", "O(m)", "O(n)", "O(m)"};
  static constexpr std::array rules{"one", "border"};

  explicit Kmp(std::span<const S> pattern, TableLog log = {}, const Variants& variants = {})
      : pattern_(pattern.begin(), pattern.end()),
        prefix_(prefix_function(pattern, log)),
        whole_text_(variants.whole_text) {}

  Cursor try_windows(auto window) const {
    const Index m = std::ssize(pattern_);
    while (window.fits()) {
      const Index matched = window.scan_right(window.known, m);
      if (matched == m && !window.report()) break;
      if (matched == 0) {
        window.shift(1, "one");
      } else {
        const Index border = window.read("prefix", prefix_, matched - 1);
        window.shift(matched - border, "border", border);
      }
    }
    return window.cursor();
  }

  template <Observer O>
  Cursor search(std::span<const S> text, O& observer, Cursor at = {}) const {
    if (whole_text_) return try_windows(WholeTextWindow<S, O>(text, pattern_, observer, at));
    return try_windows(Window<S, O>(text, pattern_, observer, at));
  }

  void describe(auto& tables) const { tables.list("prefix", prefix_); }

 private:
  std::vector<S> pattern_;
  Table prefix_;
  bool whole_text_;
};

}  // namespace needlescope
