#pragma once

#include "matchers/common/about.hpp"
#include "matchers/common/table_log.hpp"
#include "matchers/common/variants.hpp"
#include "matchers/common/whole_text_window.hpp"

namespace needlescope {

/// The naive algorithm, or brute force.
///
/// Tries every window, left to right, and learns nothing from any of them.
/// No tables; search O(mn) at worst.
template <Symbol S>
class Naive {
 public:
  static constexpr About about{"naive", "Naive", "none", "O(mn)", "O(1)"};
  static constexpr std::array rules{"one"};

  explicit Naive(std::span<const S> pattern, TableLog /*log*/ = {}, const Variants& variants = {})
      : pattern_(pattern.begin(), pattern.end()), whole_text_(variants.whole_text) {}

  Cursor try_windows(auto window) const {
    const Index m = std::ssize(pattern_);
    while (window.fits()) {
      if (window.all_equal(0, m) && !window.report()) break;
      window.shift(1, "one");
    }
    return window.cursor();
  }

  template <Observer O>
  Cursor search(std::span<const S> text, O& observer, Cursor at = {}) const {
    if (whole_text_) return try_windows(WholeTextWindow<S, O>(text, pattern_, observer, at));
    return try_windows(Window<S, O>(text, pattern_, observer, at));
  }

  void describe(auto& /*tables*/) const {}

 private:
  std::vector<S> pattern_;
  bool whole_text_;
};

}  // namespace needlescope
