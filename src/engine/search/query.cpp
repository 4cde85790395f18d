#include "engine/search/query.hpp"

#include "engine/fold/folder.hpp"

namespace needlescope {
namespace {

PatternList folded(const PatternList& patterns, bool as_bytes, const Folding& folding) {
  PatternList result;
  Folder folder(folding);
  std::vector<Byte> bytes;
  for (Index i = 0; i < patterns.size(); ++i) {
    Chunk chunk = Chunk::of(patterns[i]);
    if (as_bytes) {
      bytes.assign(patterns[i].begin(), patterns[i].end());
      chunk = {Form::bytes, chunk.size, bytes.data()};
    }
    folder.fold_whole(chunk, [&](std::span<const Unit> units) {
      result.units.insert(result.units.end(), units.begin(), units.end());
    });
    result.close();
  }
  return result;
}

}  // namespace

Query::Query(PatternList patterns, std::vector<Byte> is_bytes, QueryOptions options)
    : patterns_(std::move(patterns)), is_bytes_(std::move(is_bytes)), options_(std::move(options)) {
  options_.folding = options_.folding.completed();
  bytes_reading_ = reading_for(*this, Form::bytes);
  string_reading_ = reading_for(*this, Form::utf16);
}

PatternList Query::searched_patterns(Form given) const {
  const bool as_bytes = given == Form::bytes;
  PatternList encoded;
  for (Index i = 0; as_bytes && i < patterns_.size(); ++i) {
    encoded.add(is_bytes_[i] ? patterns_[i] : utf8_of(patterns_[i]));
  }
  const PatternList& patterns = as_bytes ? encoded : patterns_;
  return reading(given) == Reading::as_given ? patterns
                                             : folded(patterns, as_bytes, options_.folding);
}

const Trie& Query::trie(Form given) {
  std::unique_ptr<Trie>& trie = given == Form::bytes ? bytes_trie_ : string_trie_;
  if (!trie) trie = std::make_unique<Trie>(searched_patterns(given), Mode::overlapping);
  return *trie;
}

}  // namespace needlescope
