#pragma once

#include <span>
#include <vector>

#include "engine/fold/folding.hpp"
#include "engine/fold/part.hpp"
#include "engine/fold/unicode.hpp"

namespace needlescope {

/// One character and the marks attached to it, which are normalised together: taken apart, stripped
/// of what is ignored, put in canonical order, and for NFC put together again (UAX #15).
class Cluster {
 public:
  /// `folding` outlives this.
  explicit Cluster(const Folding& folding) : folding_(folding) {}

  void clear();
  [[nodiscard]] bool empty() const { return parts_.empty(); }
  /// Where the first character lies in the text as given.
  [[nodiscard]] Position start() const { return start_; }

  /// Whether `code` is invisible, and leaves the cluster as it is.
  [[nodiscard]] bool skips(std::uint32_t code) const {
    return folding_.ignore_typography && Unicode::of(code).is(CharacterInfo::ignorable);
  }
  /// Whether `code` belongs with the character before it.
  [[nodiscard]] bool attaches(std::uint32_t code) const;

  /// `joined`: it is inside a word.
  void add(std::uint32_t code, Position start, bool joined);
  /// The character that was added last ends at `end`. `joined`: that is inside a word.
  void end_character(Position end, bool joined);
  /// Keeps what has been added from taking in the characters that follow.
  void seal() { first_open_ = std::ssize(parts_); }

  /// The parts that count, in their final order, valid until `clear`.
  std::span<const Part> finish();

  /// All of that for one character by itself.
  std::span<const Part> of_one(std::uint32_t code);

 private:
  void expand(std::uint32_t code, const Part& source, bool of_ligature);
  bool takes_dot(std::uint32_t mark);
  void order_marks();
  void compose();
  void settle_cuts();

  const Folding& folding_;
  std::vector<Part> parts_;
  std::vector<Part> sorted_;
  Position start_ = 0;
  Index first_open_ = 0;       // Parts from here on are of the character that was added last.
  Index first_unordered_ = 0;  // Parts from here on are marks that may be out of order.
  Index capital_i_ = -1;       // In Turkic, the I that a mark would turn into an i.
};

}  // namespace needlescope
