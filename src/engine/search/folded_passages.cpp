#include "engine/search/folded_passages.hpp"

#include <algorithm>

#include "engine/fold/folder.hpp"
#include "engine/passages/passages.hpp"

namespace needlescope {

std::vector<PassagePlaces> folded_passages(std::span<const Unit> a, std::span<const Unit> b,
                                           Index min_length, const Folding& folding) {
  MappedText first;
  MappedText second;
  if (folding.any()) {
    first = MappedText(Chunk::of(a), folding);
    second = MappedText(Chunk::of(b), folding);
    a = first.units;
    b = second.units;
  }
  if (min_length > std::min(std::ssize(a), std::ssize(b))) return {};

  const OffsetMap& in_a = first.map;
  const OffsetMap& in_b = second.map;
  std::vector<PassagePlaces> places;
  for (const Passage& passage : shared_passages(a, b, min_length)) {
    // Like a match, a passage takes no half of a character in either text.
    const Index apart = passage.in_b - passage.in_a;
    Index start = passage.in_a;
    Index end = start + passage.length;
    while (start < end && !(in_a.may_start(start) && in_b.may_start(start + apart))) ++start;
    while (start < end && !(in_a.may_end(end) && in_b.may_end(end + apart))) --end;
    if (end - start < min_length) continue;
    places.push_back({static_cast<std::int32_t>(in_a.start(start)),
                      static_cast<std::int32_t>(in_a.end(end)),
                      static_cast<std::int32_t>(in_b.start(start + apart)),
                      static_cast<std::int32_t>(in_b.end(end + apart))});
  }

  // A start that was moved may have passed another's. A heap sort is the least code.
  const auto before = [](const PassagePlaces& x, const PassagePlaces& y) {
    return x.a_start != y.a_start ? x.a_start < y.a_start : x.b_start < y.b_start;
  };
  if (!std::is_sorted(places.begin(), places.end(), before)) {
    std::make_heap(places.begin(), places.end(), before);
    std::sort_heap(places.begin(), places.end(), before);
  }
  return places;
}

}  // namespace needlescope
