#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <type_traits>
#include <vector>

#include "engine/text/pattern_list.hpp"
#include "matchers/common/refusal.hpp"

// What all the bindings share. Objects, options and results cross by Embind. Bulk data does not,
// because Embind would copy it a symbol at a time: JavaScript writes and reads it in wasm memory.
//
// scripts/generate reads what the bindings register, and writes the TypeScript types and constants
// for it. So nothing here has a twin that must be kept in step by hand.
namespace needlescope::bindings {

using Address = std::uintptr_t;

inline Address address_of(const void* pointer) { return reinterpret_cast<Address>(pointer); }

/// For the plain exports, which take an object by its address.
template <typename Object>
Address address_of_object(const Object& object) {
  return address_of(&object);
}

template <typename Object>
Object& object_at(Address address) {
  return *reinterpret_cast<Object*>(address);  // NOLINT(performance-no-int-to-ptr)
}

/// An array in wasm memory. `length` counts its elements.
struct Region {
  Address address = 0;
  Index length = 0;

  static Region of(const auto& elements) {
    return {address_of(elements.data()), std::ssize(elements)};
  }
};

/// A method that gives one field of an object as a region.
template <auto field, typename Object>
Region region(const Object& object) {
  return Region::of(object.*field);
}

/// Text that is not loaded passes through this buffer, a piece at a time.
inline constexpr Index transfer_capacity = 1 << 16;
alignas(16) inline std::array<Unit, transfer_capacity> transfer_buffer;

/// The piece that JavaScript has just written there.
inline Chunk transferred(Index length, bool is_bytes) {
  if (is_bytes) return {Form::bytes, length, reinterpret_cast<const Byte*>(transfer_buffer.data())};
  return Chunk::of(std::span(transfer_buffer).first(length));
}

/// Strings that are needed whole: patterns, or texts to fold or compare. JavaScript calls `stage`
/// for room for each, writes it there, and then calls the function that takes them. No string
/// crosses by Embind, which does not notice when there is no memory for it.
struct Staged {
  PatternList strings;
  std::vector<Byte> is_bytes;
};
Staged take_staged();

/// Whether an exception would now be caught.
inline bool is_guarded = false;

/// Notes why the call failed, for JavaScript to ask. Both are literals, so this allocates nothing.
void fail(const char* code, const char* message);
void fail_for_memory();

/// Does `work`, and notes an exception as a failure rather than throwing it through JavaScript. The
/// result is then -1 if it is a number, and otherwise empty.
auto guard(auto work) {
  using Result = decltype(work());
  struct Guarding {
    Guarding() { is_guarded = true; }
    ~Guarding() { is_guarded = false; }
  } const guarding;
  try {
    return work();
  } catch (const Refusal& refusal) {
    fail(refusal.code(), refusal.what());
  } catch (...) {  // Only allocation throws anything else.
    fail_for_memory();
  }
  if constexpr (std::is_arithmetic_v<Result>) {
    return static_cast<Result>(-1);
  } else {
    return Result();
  }
}

/// A function under `guard`, for Embind.
template <auto function>
struct Guarded;

template <typename Result, typename... Arguments, Result (*function)(Arguments...)>
struct Guarded<function> {
  static Result call(Arguments... arguments) {
    return guard([&] { return function(std::forward<Arguments>(arguments)...); });
  }
};

template <auto function>
inline constexpr auto guarded = &Guarded<function>::call;

}  // namespace needlescope::bindings
