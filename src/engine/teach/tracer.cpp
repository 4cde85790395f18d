#include "engine/teach/tracer.hpp"

#include "engine/fold/unicode.hpp"
#include "matchers/all.hpp"

namespace needlescope {

template <typename Matcher>
struct Tracer::Held final : AnyMatcher {
  Held(std::span<const Code> pattern, const MatcherOptions& options, TableLog log)
      : matcher(make_matcher<Matcher>(pattern, options, log)) {}

  Cursor search(std::span<const Code> text, Recorder& recorder, Cursor at) const override {
    return matcher.search(text, recorder, at);
  }

  void finish(std::span<const Code> text, Recorder& recorder, Cursor at) const override {
    if constexpr (requires { matcher.finish(text, recorder, at); })
      matcher.finish(text, recorder, at);
  }

  Matcher matcher;
};

Tracer::Tracer(std::span<const Code> pattern, const Options& options, Boundaries boundaries)
    : m_(std::ssize(pattern)),
      from_(options.from),
      ignore_case_(options.ignore_case),
      boundaries_(std::move(boundaries)),
      recorder_(options.recorder, m_, options.from, boundaries_),
      seam_(m_) {
  if (m_ == 0) return;
  Textbook::select<Code>(options.algorithm, [&]<typename Matcher>(std::type_identity<Matcher>) {
    matcher_ = std::make_unique<Held<Matcher>>(pattern, options.matcher, TableLog(tables_));
  });
}

void Tracer::feed(const Chunk& chunk, bool last) {
  if (recorder_.done()) return;
  codes_.clear();
  const auto keep = [&](Code code, int width) {
    if (width == 2) boundaries_.note_pair(decoded_);
    if (decoded_++ < from_) return;
    codes_.push_back(ignore_case_ ? code + Unicode::of(code).case_offset : code);
  };
  for (Index i = 0; i < chunk.size; ++i) {
    decoder_.push(chunk.form == Form::utf16 ? chunk.units[i] : chunk.bytes[i], keep);
  }
  if (last) decoder_.flush(keep);
  if (m_ == 0) return match_everywhere(last);
  seam_.feed(codes_, decoded_ - std::ssize(codes_), last,
             [&](auto text, Position position, Cursor& at) {
               return search(text, position, last && position + std::ssize(text) == decoded_, at);
             });
}

// The empty pattern leaves no algorithm anything to compare.
void Tracer::match_everywhere(bool last) {
  const Index count = std::ssize(codes_);
  recorder_.enter(decoded_ - count);
  for (Index i = 0; i < count + (last ? 1 : 0); ++i) {
    recorder_.match(i);
    if (recorder_.done()) return;
    recorder_.shift(i, i + 1, "one");
  }
}

bool Tracer::search(std::span<const Code> text, Position position, bool ends, Cursor& at) {
  recorder_.enter(position);
  at = matcher_->search(text, recorder_, at);
  while (recorder_.take_restart()) {
    recorder_.shift(at.start, at.start + m_, "past-match");
    at = matcher_->search(text, recorder_, {at.start + m_});
  }
  if (ends && !recorder_.done()) matcher_->finish(text, recorder_, at);
  return !recorder_.done();
}

}  // namespace needlescope
