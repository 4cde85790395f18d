#include "engine/passages/passages.hpp"

#include "engine/common/sorting.hpp"
#include "engine/passages/methods.hpp"
#include "matchers/common/refusal.hpp"

namespace needlescope {
namespace {

constexpr std::size_t max_passages = 2 << 20;

// A batch takes about 40 bytes a position. These keep it within 10 MB, or about the size of the two
// texts if that is more, while `a` is read a bounded number of times.
constexpr Index least_batch_size = 1 << 18;
constexpr Index most_batches = 8;

}  // namespace

void check_passage_count(std::size_t count) {
  if (count <= max_passages) return;
  throw Refusal("passage-count",
                "The texts share more than the limit of 2,097,152 passages. Raise minLength, or "
                "compare shorter texts.");
}

std::vector<Passage> shared_passages(std::span<const Unit> a, std::span<const Unit> b,
                                     Index min_length) {
  if (std::ssize(a) < min_length || std::ssize(b) < min_length) return {};
  std::optional<std::vector<Passage>> found = passages_from_seeds(a, b, min_length);
  if (!found) {
    const Index batch_size = std::max(least_batch_size, std::ssize(b) / most_batches + 1);
    found = passages_from_edges(a, b, min_length, batch_size);
  }
  sort_ascending(*found, [](const Passage& passage) { return passage.in_b; });
  sort_ascending(*found, [](const Passage& passage) { return passage.in_a; });
  return std::move(*found);
}

}  // namespace needlescope
