#pragma once

#include <span>

#include "engine/contracts/reporter.hpp"

namespace needlescope {

/// An exact search of a whole short text, from its start, with nothing to set up. It reads up to 16
/// bytes past the text, which must be there. The pattern is not empty. Returns the count.
Index search_short_text(std::span<const Unit> text, std::span<const Unit> pattern, bool overlapping,
                        const Request& request);

}  // namespace needlescope
