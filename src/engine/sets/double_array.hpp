#pragma once

#include "engine/sets/symbol_classes.hpp"
#include "engine/sets/transitions.hpp"

namespace needlescope {

/// The trie as a double array (Aoe 1989), for when the rows of a dense table would be too wide, as
/// they are with thousands of Chinese characters, or too many.
///
/// A node's child for class c lies at slot `base + c`, and is its child only if it names the node
/// as its parent. So the sparse rows of all nodes interleave in about one slot a node. The root's
/// base is slot 0, and it has a slot for every class: one that no node has taken acts as the root.
class DoubleArray final : public Transitions {
 public:
  DoubleArray(const Trie& trie, SymbolClasses classes);

  State read(State state, std::span<const Unit> text, Mark* marks) const override;
  [[nodiscard]] Ending ending(Mark mark) const override { return Ending{mark.reference()}; }

 private:
  /// A node, whose state is the number of its slot. Pointers save a third of a step's instructions.
  struct Slot {
    const Slot* parent = nullptr;  // None, while the slot is free.
    const Slot* base = nullptr;
    const Slot* failure = nullptr;
    Mark mark;
  };

  SymbolClasses classes_;
  std::vector<Slot> slots_;
};

}  // namespace needlescope
