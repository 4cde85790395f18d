// What a learner sees: the list of algorithms, their tables, and their steps.
#include <emscripten/bind.h>

#include "bindings/boundary.hpp"
#include "bindings/options.hpp"
#include "engine/fold/folder.hpp"
#include "engine/search/loaded_text.hpp"
#include "engine/teach/set_trace.hpp"
#include "engine/teach/tracer.hpp"
#include "matchers/common/conventions.hpp"

namespace needlescope::bindings {
namespace {

Tape* taped(auto write) {
  auto tape = std::make_unique<Tape>();
  write(*tape);
  return tape.release();
}

Region tokens(const Tape& tape) { return Region::of(tape.tokens()); }

/// A byte is its own code point, so this serves both kinds of pattern.
std::vector<Code> folded_pattern(const Staged& staged, const Folding& folding) {
  const std::span<const Unit> pattern = staged.strings[0];
  return folding.any() ? code_points(folded_text(Chunk::of(pattern), folding))
                       : code_points(pattern);
}

Tape* algorithms() { return taped(describe_algorithms); }

/// This and the next take the staged pattern.
Tape* prefix_table(Convention convention) {
  const std::vector<Code> pattern = folded_pattern(take_staged(), {});
  return taped(
      [&](Tape& tape) { tape.list(nullptr, prefix_function_in<Code>(convention, pattern)); });
}

template <auto describe>
Tape* described(const HeldOptions& held) {
  const QueryOptions& options = held.options;
  const std::vector<Code> pattern = folded_pattern(take_staged(), options.folding);
  return taped([&](Tape& tape) { describe(tape, pattern, options.algorithm, options); });
}

/// Takes the staged patterns, and after them the text.
Tape* trace_set() {
  PatternList patterns = take_staged().strings;
  const std::span<const Unit> last = patterns[patterns.size() - 1];
  const std::vector<Unit> text(last.begin(), last.end());
  patterns.ends.pop_back();
  patterns.units.resize(patterns.units.size() - text.size());
  return taped([&](Tape& tape) { describe_set_trace(tape, patterns, text); });
}

struct TraceRequest {
  bool text_is_bytes = false;
  double from = 0;
  double limit = -1;
  bool record = false;  ///< Otherwise the work is only counted.
  bool phases = false;
};

/// Takes the staged pattern, and after it the two rows of `Boundaries`.
Tracer* start_trace(const HeldOptions& held, const TraceRequest& request) {
  const Staged staged = take_staged();
  const QueryOptions& options = held.options;
  const bool encodes = request.text_is_bytes && staged.is_bytes[0] == 0;
  const std::vector<Code> pattern =
      encodes ? code_points(utf8_of(staged.strings[0])) : folded_pattern(staged, options.folding);
  const Recorder::Options recording{request.record, options.mode == Mode::overlapping,
                                    limit_of(request.limit), request.phases};
  const auto row = [&](Index i) {
    return std::vector<Byte>(staged.strings[i].begin(), staged.strings[i].end());
  };
  return new Tracer(pattern,
                    {options.algorithm, options, static_cast<Position>(request.from),
                     options.folding.any(), recording},
                    {row(1), row(2)});
}

/// Traces the piece in the transfer buffer. Returns whether the limit is reached.
int feed_trace(Tracer& tracer, Index length, bool is_bytes, bool last) {
  tracer.feed(transferred(length, is_bytes), last);
  return tracer.recorder().done() ? 1 : 0;
}

void trace_loaded(Tracer& tracer, const LoadedText& text) {
  text.whole().for_each_piece(transfer_capacity, [&](const Chunk& piece, bool last) {
    tracer.feed(piece, last);
    return !tracer.recorder().done();
  });
}

struct Stats {
  double comparisons = 0;
  double window_count = 0;
  double match_count = 0;
};

Stats stats(const Tracer& tracer) {
  const Recorder& recorder = tracer.recorder();
  return {static_cast<double>(recorder.comparisons), static_cast<double>(recorder.windows),
          static_cast<double>(recorder.matches)};
}

struct OtherWork {
  double lookups = 0;
  double hash_updates = 0;
  double preprocessing = 0;
};

OtherWork other_work(const Tracer& tracer) {
  const Recorder& recorder = tracer.recorder();
  return {static_cast<double>(recorder.lookups()), static_cast<double>(recorder.hash_updates),
          static_cast<double>(tracer.preprocessing())};
}

Region events(const Tracer& tracer) { return Region::of(tracer.recorder().events); }

}  // namespace

EMSCRIPTEN_BINDINGS(teaching) {
  using namespace emscripten;

  enum_<Convention>("Convention")
      .value("pi", Convention::pi)
      .value("failure", Convention::failure)
      .value("next", Convention::next)
      .value("nextval", Convention::nextval)
      .value("next1", Convention::next1)
      .value("nextval1", Convention::nextval1)
      .value("pi1", Convention::pi1);

  class_<Tape>("Tape")
      .class_function("algorithms", guarded<algorithms>, allow_raw_pointers())
      .class_function("prefixTable", guarded<prefix_table>, allow_raw_pointers())
      .class_function("tables", guarded<described<describe_tables>>, allow_raw_pointers())
      .class_function("tableSteps", guarded<described<describe_table_steps>>, allow_raw_pointers())
      .class_function("setTrace", guarded<trace_set>, allow_raw_pointers())
      .function("tokens", &tokens);
  enum_<Tape::Kind>("TokenKind")
      .value("number", Tape::Kind::number)
      .value("flag", Tape::Kind::flag)
      .value("literal", Tape::Kind::name)
      .value("symbol", Tape::Kind::symbol)
      .value("object", Tape::Kind::object)
      .value("list", Tape::Kind::list)
      .value("close", Tape::Kind::close);
  // A `Tape::Token`, in bytes.
  constant("TOKEN_SIZE", sizeof(Tape::Token));
  constant("TOKEN_KIND", offsetof(Tape::Token, kind));
  constant("TOKEN_KEY", offsetof(Tape::Token, key));
  constant("TOKEN_VALUE", offsetof(Tape::Token, value));

  value_object<TraceRequest>("TraceRequest")
      .field("textIsBytes", &TraceRequest::text_is_bytes)
      .field("from", &TraceRequest::from)
      .field("limit", &TraceRequest::limit)
      .field("record", &TraceRequest::record)
      .field("phases", &TraceRequest::phases);
  value_object<Stats>("Stats")
      .field("comparisons", &Stats::comparisons)
      .field("windowCount", &Stats::window_count)
      .field("matchCount", &Stats::match_count);
  value_object<OtherWork>("OtherWork")
      .field("lookups", &OtherWork::lookups)
      .field("hashUpdates", &OtherWork::hash_updates)
      .field("preprocessing", &OtherWork::preprocessing);
  class_<Tracer>("Tracer")
      .class_function("start", guarded<start_trace>, allow_raw_pointers())
      .function("feed", guarded<feed_trace>)
      .function("feedLoaded", guarded<trace_loaded>)
      .function("stats", &stats)
      .function("otherWork", &other_work)
      .function("events", &events);
  enum_<Event::Kind>("EventKind")
      .value("compare", Event::Kind::compare)
      .value("shift", Event::Kind::shift)
      .value("match", Event::Kind::match)
      .value("hash", Event::Kind::hash)
      .value("transition", Event::Kind::transition)
      .value("window", Event::Kind::window)
      .value("known", Event::Kind::known)
      .value("read", Event::Kind::read)
      .value("readSymbol", Event::Kind::read_symbol)
      .value("candidate", Event::Kind::candidate)
      .value("phase", Event::Kind::phase);
  // An `Event`, in bytes.
  constant("EVENT_SIZE", sizeof(Event));
  constant("EVENT_KIND", offsetof(Event, kind));
  constant("EVENT_A", offsetof(Event, a));
  constant("EVENT_B", offsetof(Event, b));
  constant("EVENT_C", offsetof(Event, c));
}

}  // namespace needlescope::bindings
