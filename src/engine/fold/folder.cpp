#include "engine/fold/folder.hpp"

#include <algorithm>

#include "engine/fold/case_folded.hpp"

namespace needlescope {

MappedText::MappedText(const Chunk& text, const Folding& folding) {
  Folder folder(folding);
  folder.fold_whole(text, [&](std::span<const Unit> piece) {
    units.insert(units.end(), piece.begin(), piece.end());
  });
  map = std::move(folder.map());
}

std::vector<Unit> folded_text(const Chunk& text, const Folding& folding) {
  std::vector<Unit> result;
  Folder folder(folding);
  folder.fold_whole(text, [&](std::span<const Unit> units) {
    result.insert(result.end(), units.begin(), units.end());
    folder.map().forget_before(std::ssize(result));
  });
  return result;
}

Folder::Folder(const Folding& folding)
    : table_(PlainTable::shared(folding)),
      folding_(table_->folding),
      words_(folding_),
      cluster_(folding_) {}

void Folder::reset() {
  utf8_ = {};
  utf16_ = {};
  words_.reset();
  cluster_.clear();
  spaces_.reset();
  offset_ = 0;
  count_ = 0;
  handed_out_ = 0;
  map_.clear();
}

std::span<const Unit> Folder::fold(const Chunk& chunk, bool last) {
  handed_out_ += count_;
  count_ = 0;
  const auto emit = [this](std::uint32_t code, int width) { read(code, width); };
  for (Index i = 0; i < chunk.size;) {
    last_read_ = 0;
    const Unit symbol = chunk[i++];
    chunk.form == Form::bytes ? utf8_.push(symbol, emit) : utf16_.push(symbol, emit);
    // Such a character leaves nothing open that the text before it began.
    const bool is_solid = (last_read_ & (PlainTable::simple | PlainTable::expanded)) != 0;
    if (is_solid && (last_read_ & PlainTable::space) == 0) {
      i = chunk.form == Form::utf16 ? fold_plain_run<Unit>(chunk, i)
                                    : fold_plain_run<Byte>(chunk, i);
    }
  }
  if (last) {
    utf16_.flush(emit);
    utf8_.flush(emit);
    words_.finish([this](auto... character) { take(character...); });
    cluster_.end_character(offset_, false);
    end_cluster();
    spaces_.finish([this](const Part& part) { write(part); });
    map_.end_text(handed_out_ + count_, offset_);
  }
  return std::span(units_).first(count_);
}

void Folder::read(std::uint32_t code, int width) {
  last_read_ = 0;
  if (code <= 0xFFFF) {
    Entry& entry = table_->entries[code];
    if (entry == 0) entry = table_->learn(code);
    last_read_ = entry;
  }
  if (folding_.word_start) {
    words_.push(code, width, [this](auto... character) { take(character...); });
  } else {
    take(code, width, false);
  }
}

void Folder::take(std::uint32_t code, Position width, bool joined) {
  cluster_.end_character(offset_, joined);
  if (cluster_.skips(code)) {
    cluster_.seal();
  } else {
    if (!cluster_.attaches(code)) end_cluster();
    cluster_.add(code, offset_, joined);
  }
  offset_ += width;
  if (!folding_.normalizes() && !folding_.whole_word) {  // Then what follows changes nothing.
    cluster_.end_character(offset_, false);
    end_cluster();
  }
}

void Folder::end_cluster() {
  if (cluster_.empty()) return;
  for (const Part& part : cluster_.finish()) {
    if (folding_.spacing == Spacing::runs) {
      spaces_.push(part, [this](const Part& kept) { write(kept); });
    } else {
      write(part);
    }
  }
  cluster_.clear();
}

void Folder::write(const Part& part) {
  const CaseFolded folded(part.code, folding_.letter_case);
  const Position position = handed_out_ + count_;
  const Index length = std::ssize(folded.units());
  // A gap before a part that no match may start with is not worth an entry.
  const Position start = part.no_start ? std::min(part.start, map_.last_end(position)) : part.start;
  map_.add(position, length, start, part.end);
  if (part.no_start) map_.forbid_start(position);
  if (part.no_end) map_.forbid_end(position + length);
  make_room(length);
  for (const Unit unit : folded.units()) units_[count_++] = unit;
}

void Folder::make_room(Index count) {
  if (count_ + count > std::ssize(units_)) units_.resize(count_ + std::max(count, count_ / 2));
}

Position Folder::first_unfolded(bool spaces_count) const {
  if (spaces_count && spaces_.run()) return spaces_.run()->start;
  return cluster_.empty() ? offset_ : cluster_.start();
}

}  // namespace needlescope
