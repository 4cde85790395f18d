// A scan that is started again must keep nothing from its last text, wherever that one was left.
#include <catch2/catch.hpp>

#include "support.hpp"

namespace needlescope::testing::reuse_test {
namespace {

using String = std::vector<Unit>;

/// One use of a scan.
struct Job {
  String text;
  Form form;
  bool loaded;
  Request request;
  Index chunk_length;
  bool abandoned;  // The text's end is never announced.
};

/// Everything that the scan tells its caller, as one list.
std::vector<Position> run(QueryScan& scan, const Job& job) {
  const std::vector<Byte> bytes(job.text.begin(), job.text.end());
  const Chunk text = job.form == Form::utf16 ? Chunk::of(job.text)
                                             : Chunk{job.form, std::ssize(bytes), bytes.data()};
  Results found;
  Request request = job.request;
  request.out = &found;
  std::vector<Position> told;
  if (job.loaded) {
    LoadedText loaded(text.size, job.form == Form::bytes);
    loaded.append(text);
    request.prompt = false;
    told.push_back(scan.advance(scan.start(loaded, request) / (job.abandoned ? 2 : 1)));
  } else {
    scan.start(job.form, request);
    text.for_each_piece(job.chunk_length, [&](const Chunk& piece, bool last) {
      told.push_back(scan.feed(piece, last && !job.abandoned));
      if (request.prompt) told.push_back(scan.first_undecided());
      return true;
    });
  }
  told.insert(told.end(), found.starts().begin(), found.starts().end());
  return told;
}

/// Part of `source` with a few flaws, so that what one text leaves open the next would complete.
Job random_job(const String& source, Random& random) {
  const auto now_and_then = [&] { return random.between(0, 3) == 0; };
  const auto first = source.begin() + random.between(0, 9);
  Job job{.text = String(first, first + random.between(1, std::ssize(source) - 9)),
          .form = now_and_then() ? Form::bytes : Form::utf16,
          .loaded = now_and_then(),
          .request = {.first_start = now_and_then() ? random.between(1, 9) : 0,
                      .limit = now_and_then() ? random.between(1, 9) : Request::unlimited,
                      .disjoint = now_and_then(),
                      .wanted = now_and_then() ? Wanted::count : Wanted::matches,
                      .prompt = now_and_then()},
          .chunk_length = random.between(1, std::ssize(source)),
          .abandoned = random.between(0, 1) == 0};
  for (Index flaws = random.between(0, 3); flaws > 0; --flaws) {
    job.text[random.between(0, std::ssize(job.text) - 1)] = now_and_then() ? u'b' : u' ';
  }
  return job;
}

void check_reuse(const std::vector<String>& patterns, const QueryOptions& options,
                 const String& source, Random& random) {
  Query query = query_for(patterns, options);
  QueryScan used(query);
  for (int use = 0; use < 12; ++use) {
    const Job job = random_job(source, random);
    QueryScan fresh(query);
    CAPTURE(use, job.text);
    REQUIRE(run(used, job) == run(fresh, job));
  }
}

String periodic_text(std::u16string_view letters, Index length, Random& random) {
  String motif(random.between(1, 4));
  for (Unit& unit : motif) unit = letters[random.between(0, std::ssize(letters) - 1)];
  return repeated(motif, length);
}

}  // namespace

TEST_CASE("a scan for one pattern can be used again, with every algorithm") {
  Random random(19);
  for (Index algorithm = auto_algorithm; algorithm < Textbook::size; ++algorithm) {
    for (int round = 0; round < 12; ++round) {
      const bool is_long = algorithm == auto_algorithm && round % 3 == 0;
      const String source = periodic_text(u"ab", is_long ? 9000 : 60, random);
      QueryOptions options;
      options.algorithm = algorithm;
      options.variants.whole_text = round % 2 == 0;
      CAPTURE(algorithm, round);
      check_reuse(cut_from(source, 1, 1, is_long ? 300 : 9, random), options, source, random);
    }
  }
}

TEST_CASE("a scan for a set can be used again, with every algorithm and mode") {
  Random random(20);
  for (int round = 0; round < 108; ++round) {
    // Many cuts of a periodic text are nested in long chains. A few go through the filter.
    // U+0000 is there because a hash starts as if zeros came before the text.
    const bool is_nested = round % 4 != 0;
    const String source = periodic_text({u"\0a ", 3}, is_nested ? 120 : 2500, random);
    QueryOptions options;
    options.set = std::array{SetAlgorithm::automatic, SetAlgorithm::aho_corasick,
                             SetAlgorithm::rabin_karp}[round % 3];
    options.mode = static_cast<Mode>(round / 3 % 3);
    options.folding.whole_word = is_nested;
    CAPTURE(round);
    check_reuse(cut_from(source, is_nested ? 40 : 2, 1, 40, random), options, source, random);
  }
}

TEST_CASE("a scan that folds can be used again, though its last text ended inside a character") {
  Random random(21);
  // For each stage of folding, what it holds back.
  const std::array held_back{u"aA\u0301\u0323", u"\xD801\xDC00 ", u"\xC3\xA9 ",
                             u"\u095B\u091C",   u"a\u00AD\uFE0F", u"中\n,"};
  for (int round = 0; round < 600; ++round) {
    const String source = periodic_text(held_back[round / 2 % held_back.size()], 40, random);
    QueryOptions options;
    options.folding = nth_folding(static_cast<int>(random.between(0, folding_count - 1)));
    options.set = round % 2 == 0 ? SetAlgorithm::none : SetAlgorithm::automatic;
    CAPTURE(round);
    check_reuse(cut_from(source, round % 2 == 0 ? 1 : 3, 1, 4, random), options, source, random);
  }
}

}  // namespace needlescope::testing::reuse_test
