#pragma once

#include <algorithm>
#include <vector>

#include "engine/common/sorting.hpp"
#include "engine/sets/trie.hpp"

namespace needlescope {

/// Numbers the symbols of a trie from 1, so that a table needs a column only for each symbol in
/// use. The commonest come first, so that the cells most read lie together. All other symbols share
/// class 0.
class SymbolClasses {
 public:
  /// Gives a symbol's class. It is passed by value, so that a hot loop keeps it in registers.
  struct View {
    const std::uint32_t* classes;
    std::uint32_t beyond;  ///< One more than the greatest symbol in use.

    std::uint32_t operator()(Unit symbol) const {
      return classes[std::min<std::uint32_t>(symbol, beyond)];
    }
  };

  explicit SymbolClasses(const Trie& trie) {
    const NumberRange<Node> labelled{1, trie.size()};
    Unit greatest = 0;
    for (const Node node : labelled) greatest = std::max(greatest, trie.label(node));
    // Each symbol's cell counts its uses first, and is then given its class.
    classes_.resize(greatest + 2);
    std::vector<std::uint32_t> symbols;
    for (const Node node : labelled) {
      if (classes_[trie.label(node)]++ == 0) symbols.push_back(trie.label(node));
    }
    sort_descending(symbols, [&](std::uint32_t symbol) { return classes_[symbol]; });
    for (const std::uint32_t symbol : symbols) classes_[symbol] = count_++;
  }

  [[nodiscard]] std::uint32_t count() const { return count_; }
  [[nodiscard]] View view() const {
    return {classes_.data(), static_cast<std::uint32_t>(classes_.size() - 1)};
  }

 private:
  std::vector<std::uint32_t> classes_;
  std::uint32_t count_ = 1;
};

}  // namespace needlescope
