#pragma once

#include <optional>

#include "engine/passages/passages.hpp"

// The two ways in which `shared_passages` finds its result. Both give the same passages, in no
// particular order, and need both texts to be at least `min_length` long.
namespace needlescope {

/// Looks up short samples of `b`, the seeds, at every position of `a`, and extends each hit both
/// ways. This is the quicker way for ordinary texts. On repetitive ones most hits come to nothing,
/// so it gives up once it has done more than linear work.
std::optional<std::vector<Passage>> passages_from_seeds(std::span<const Unit> a,
                                                        std::span<const Unit> b, Index min_length);

/// Lists where passages begin and where they end, and pairs those up, so that it never reads
/// through a passage or meets a match that is too short. It indexes `batch_size` positions of `b`
/// at a time, and reads `a` once for each such batch.
std::vector<Passage> passages_from_edges(std::span<const Unit> a, std::span<const Unit> b,
                                         Index min_length, Index batch_size);

/// Throws a `Refusal` if there are too many passages to return.
void check_passage_count(std::size_t count);

}  // namespace needlescope
