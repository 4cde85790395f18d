#include "engine/sets/dense_table.hpp"

namespace needlescope {

DenseTable::DenseTable(const Trie& trie, SymbolClasses classes) : classes_(std::move(classes)) {
  const std::uint32_t width = first_class + classes_.count();
  const auto row_of = [&](Node node) { return number_of(node) * width; };
  cells_.resize(trie.size() * width);
  for (const Node node : trie.nodes()) {
    Mark* row = &cells_[row_of(node)];
    // Where a node has no edge, it goes where its failure link would. That row is filled already.
    if (node != Node::root) std::copy_n(&cells_[row_of(trie.failure(node))], width, row);
    row[ending_cell] = Mark(0, number_of(trie.ending(node)));
    row[depth_cell] = Mark(0, trie.depth(node));
    for (const Node child : trie.children(node)) {
      row[first_class + classes_.view()(trie.label(child))] =
          Mark(trie.endings().weight(trie.ending(child)), row_of(child));
    }
  }
}

Transitions::State DenseTable::read(State state, std::span<const Unit> text, Mark* marks) const {
  const SymbolClasses::View class_of = classes_.view();
  const Mark* successors = cells_.data() + first_class;
  return state_of(read_in_lanes(
      Mark{}, mark_of(state), text, marks,
      [=](Mark mark, Unit symbol) { return successors[mark.reference() + class_of(symbol)]; },
      [](Mark mark) { return mark; }));
}

}  // namespace needlescope
