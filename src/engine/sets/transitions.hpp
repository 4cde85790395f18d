#pragma once

#include <array>
#include <span>

#include "engine/sets/mark.hpp"
#include "engine/sets/trie.hpp"

namespace needlescope {

/// The automaton of a trie, laid out for speed. The trie outlives it.
class Transitions {
 public:
  /// Where the automaton stands. Each table numbers its states in its own way, from the root's 0.
  enum class State : std::uint32_t { root };

  /// Each step waits for a load that often misses the cache, so several stretches of the text, the
  /// lanes, are read at once. Eight states and the pointers that they share about fill x86-64's
  /// registers.
  static constexpr int lanes = 8;
  static constexpr Index lane_length = 128;
  static constexpr Index block_length = lanes * lane_length;

  virtual ~Transitions() = default;

  /// Writes a mark for each symbol of `text`, and returns the state after it. `marks` has room for
  /// `Mark::padding` more.
  virtual State read(State state, std::span<const Unit> text, Mark* marks) const = 0;

  /// The longest pattern that ends at a mark.
  [[nodiscard]] virtual Ending ending(Mark mark) const = 0;

 protected:
  /// Does the work of `read`, given `step(state, symbol)` and `mark_of(state)`. `Cursor` is the
  /// form of state in which the table steps most quickly.
  template <typename Cursor>
  [[gnu::always_inline]] static Cursor read_in_lanes(Cursor root, Cursor state,
                                                     std::span<const Unit> text, Mark* marks,
                                                     auto step, auto mark_of) {
    const Unit* at = text.data();
    const Unit* const end = at + text.size();
    for (; end - at >= block_length; at += block_length, marks += block_length) {
      std::array<Cursor, lanes> states{state, root, root, root, root, root, root, root};
      for (Index i = 0; i < lane_length; ++i) {
#pragma GCC unroll 8
        for (int lane = 0; lane < lanes; ++lane) {
          states[lane] = step(states[lane], (at + i)[lane * lane_length]);
          (marks + i)[lane * lane_length] = mark_of(states[lane]);
        }
      }
      // Every lane but the first guessed that it began at the root. Read each again from where the
      // lane before really ended, until both ways reach the same state, as they soon do in prose.
      const std::array<Cursor, lanes> guessed_ends = states;
      state = guessed_ends[0];
      for (int lane = 1; lane < lanes; ++lane) {
        Cursor guess = root;
        for (Index i = lane * lane_length; state != guess && i < (lane + 1) * lane_length; ++i) {
          guess = step(guess, at[i]);
          state = step(state, at[i]);
          marks[i] = mark_of(state);
        }
        if (state == guess) state = guessed_ends[lane];
      }
    }
    for (; at != end; ++at) {
      state = step(state, *at);
      *marks++ = mark_of(state);
    }
    return state;
  }
};

}  // namespace needlescope
