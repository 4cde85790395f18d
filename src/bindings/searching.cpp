// Loading a text, compiling patterns, and scanning one with the other.
#include <emscripten/bind.h>
#include <emscripten/emscripten.h>

#include "bindings/boundary.hpp"
#include "bindings/options.hpp"
#include "engine/fold/fresh_start.hpp"
#include "engine/search/query_scan.hpp"

namespace needlescope::bindings {
namespace {

Results results;  // JavaScript reads each batch before it asks for another.

LoadedText* create_text(Index length, bool is_bytes) { return new LoadedText(length, is_bytes); }

void append(LoadedText& text, Index length) {
  text.append(transferred(length, text.whole().form == Form::bytes));
}

/// A `Request` in the types that JavaScript has.
struct ScanRequest {
  double first_start = 0;
  double limit = -1;
  bool disjoint = false;
  Wanted wanted = Wanted::count;
  bool prompt = false;

  [[nodiscard]] Request request() const {
    return {
        static_cast<Position>(first_start), limit_of(limit), disjoint, wanted, &results, prompt};
  }
};

/// Compiled patterns, and one scan by them at a time.
struct Scanner {
  enum class Source { units, bytes, loaded };

  explicit Scanner(std::shared_ptr<Query> shared) : query(std::move(shared)), scan(*query) {}

  std::shared_ptr<Query> query;
  QueryScan scan;
  Source source = Source::units;
  /// A scanner from `another` keeps the copy that it reads, which a later search may replace.
  bool keeps_copy = false;
  std::shared_ptr<const FoldedCopy> copy;
};

/// Takes the staged patterns.
Scanner* compile(const HeldOptions& held) {
  Staged staged = take_staged();
  return new Scanner(
      std::make_shared<Query>(std::move(staged.strings), std::move(staged.is_bytes), held.options));
}

/// For a scan that goes on while others run. It shares the tables.
Scanner* another(const Scanner& scanner) {
  auto* other = new Scanner(scanner.query);
  other->keeps_copy = true;
  return other;
}

void start(Scanner& scanner, bool is_bytes, const ScanRequest& asked) {
  scanner.source = is_bytes ? Scanner::Source::bytes : Scanner::Source::units;
  scanner.scan.start(is_bytes ? Form::bytes : Form::utf16, asked.request());
}

/// Returns how many symbols there are to feed.
Index start_loaded(Scanner& scanner, LoadedText& text, const ScanRequest& asked) {
  scanner.source = Scanner::Source::loaded;
  const Index length = scanner.scan.start(text, asked.request());
  if (scanner.keeps_copy && scanner.query->reading(text.whole().form) != Reading::as_given)
    scanner.copy = text.last_folded();
  return length;
}

Index density(const Scanner& scanner) { return scanner.scan.density(); }

double first_undecided(const Scanner& scanner) {
  return static_cast<double>(scanner.scan.first_undecided());
}

Index fresh_start(const Scanner& scanner, Index length, bool is_bytes) {
  return last_fresh_start(transferred(length, is_bytes), scanner.query->options().folding);
}

Address scanner_address(const Scanner& scanner) { return address_of(&scanner); }

Scanner& scanner_at(Address address) {
  return *reinterpret_cast<Scanner*>(address);  // NOLINT(performance-no-int-to-ptr)
}

double feed_piece(Scanner& scanner, Index length, bool last) {
  results.clear();
  if (scanner.source == Scanner::Source::loaded)
    return static_cast<double>(scanner.scan.advance(length));
  const Chunk piece = transferred(length, scanner.source == Scanner::Source::bytes);
  return static_cast<double>(scanner.scan.feed(piece, last));
}

double search_piece(Scanner& scanner, Index length, bool is_bytes, const ScanRequest& asked) {
  results.clear();
  return static_cast<double>(scanner.scan.search(transferred(length, is_bytes), asked.request()));
}

}  // namespace

// Embind adds about 100 ns to a call. These are called for every piece, or are all that a short
// search calls, so JavaScript takes them as plain exports, and passes a scanner by its address.
extern "C" {

/// Scans the next `length` symbols: those in the transfer buffer, or those of the loaded text.
/// Returns how many matches that made certain.
EMSCRIPTEN_KEEPALIVE double feed(Address scanner, Index length, bool last) {
  return guarded<feed_piece>(scanner_at(scanner), length, last);
}

/// `start` and `feed` in one, for a text that is all in the transfer buffer.
EMSCRIPTEN_KEEPALIVE double search_at_once(Address scanner, Index length, bool is_bytes,
                                           double limit, bool disjoint, int wanted) {
  return guarded<search_piece>(scanner_at(scanner), length, is_bytes,
                               {0, limit, disjoint, static_cast<Wanted>(wanted)});
}

/// Where the last of those left its matches.
EMSCRIPTEN_KEEPALIVE Address results_address() { return address_of(results.starts().data()); }
}

EMSCRIPTEN_BINDINGS(searching) {
  using namespace emscripten;

  class_<LoadedText>("LoadedText")
      .class_function("create", guarded<create_text>, allow_raw_pointers())
      .function("append", guarded<append>);

  enum_<Wanted>("Wanted")
      .value("count", Wanted::count)
      .value("starts", Wanted::starts)
      .value("matches", Wanted::matches);
  value_object<ScanRequest>("ScanRequest")
      .field("firstStart", &ScanRequest::first_start)
      .field("limit", &ScanRequest::limit)
      .field("disjoint", &ScanRequest::disjoint)
      .field("wanted", &ScanRequest::wanted)
      .field("prompt", &ScanRequest::prompt);

  class_<Scanner>("Scanner")
      .class_function("compile", guarded<compile>, allow_raw_pointers())
      .function("another", guarded<another>, allow_raw_pointers())
      .function("start", guarded<start>)
      .function("startLoaded", guarded<start_loaded>)
      .function("density", &density)
      .function("firstUndecided", &first_undecided)
      .function("lastFreshStart", guarded<fresh_start>)
      .function("address", &scanner_address);
  function("feed", &feed);
  function("search_at_once", &search_at_once);
  function("results_address", &results_address);

  // A `Found`, in 32-bit words.
  constant("FOUND_WORDS", Results::words_per_match);
  constant("FOUND_START", offsetof(Found, start) / 4);
  constant("FOUND_END", offsetof(Found, end) / 4);
  constant("FOUND_PATTERN", offsetof(Found, pattern) / 4);
}

}  // namespace needlescope::bindings
