#pragma once

#include <memory>
#include <span>

#include "engine/teach/recorder.hpp"
#include "engine/teach/tables.hpp"
#include "engine/text/seam.hpp"
#include "engine/text/utf.hpp"

namespace needlescope {

/// Runs a textbook matcher under a recorder, by code point or byte, on a text in any chunks.
class Tracer {
 public:
  struct Options {
    Index algorithm = 0;
    MatcherOptions matcher;
    Position from = 0;
    bool ignore_case = false;
    Recorder::Options recorder;
  };

  /// With `ignore_case`, the pattern comes folded.
  Tracer(std::span<const Code> pattern, const Options& options, Boundaries boundaries);

  void feed(const Chunk& chunk, bool last);

  [[nodiscard]] const Recorder& recorder() const { return recorder_; }
  [[nodiscard]] std::int64_t preprocessing() const { return tables_.work; }

 private:
  struct AnyMatcher {
    virtual ~AnyMatcher() = default;
    virtual Cursor search(std::span<const Code> text, Recorder& recorder, Cursor at) const = 0;
    /// For a matcher that has steps left once it knows that the text has ended.
    virtual void finish(std::span<const Code> text, Recorder& recorder, Cursor at) const = 0;
  };
  template <typename Matcher>
  struct Held;

  bool search(std::span<const Code> text, Position position, bool ends, Cursor& at);

  void match_everywhere(bool last);

  Index m_;
  Position from_;
  bool ignore_case_;
  std::unique_ptr<AnyMatcher> matcher_;
  TableCounter tables_;
  Boundaries boundaries_;
  Recorder recorder_;
  Seam<Code> seam_;
  Utf16Decoder decoder_;
  std::vector<Code> codes_;
  Position decoded_ = 0;
};

}  // namespace needlescope
