#include "engine/teach/recorder.hpp"

#include <string_view>
#include <utility>

#include "matchers/common/refusal.hpp"
#include "matchers/rabin_karp.hpp"

namespace needlescope {
namespace {

constexpr Index max_steps = 1 << 20;
constexpr std::size_t max_events = 4 << 20;  // A step can read or know many cells.

std::intptr_t address(const char* literal) { return reinterpret_cast<std::intptr_t>(literal); }

}  // namespace

bool Recorder::take_restart() { return std::exchange(restart_, false); }

void Recorder::transition(Index text_index, Index from, Index to) {
  Counter::transition(text_index, from, to);
  step(Event::Kind::transition, position_ + text_index, from, to);
}

void Recorder::hash(Index start, std::uint64_t value, bool hit) {
  step(Event::Kind::hash, position_ + start, static_cast<Position>(value), hit ? 1 : 0);
}

void Recorder::shift(Index from, Index to, const char* rule) {
  step(Event::Kind::shift, position_ + from, position_ + to, address(rule));
  window_ = position_ + to;
  window_counted_ = false;
}

bool Recorder::match(Index start) {
  const bool rejected = !boundaries_.allow(position_ + start, position_ + start + m_);
  step(Event::Kind::match, position_ + start, rejected ? 1 : 0, 0);
  if (rejected) return true;
  Counter::match(start);
  restart_ = !options_.overlapping && !done();
  return options_.overlapping && !done();
}

void Recorder::phase(const char* name) {
  if (options_.record && options_.phases) record(Event::Kind::phase, 0, 0, address(name));
}

void Recorder::known(Index from, Index to) {
  if (!options_.record || from >= to) return;
  Event& last = events.back();
  if (last.kind == Event::Kind::known && static_cast<double>(from) <= last.b) {
    last.b = std::max(last.b, static_cast<double>(to));
  } else {
    record(Event::Kind::known, from, to, 0);
  }
}

void Recorder::read(const char* table, Index index, Index value) {
  ++reads_;
  if (options_.record) record(Event::Kind::read, index, value, address(table));
}

void Recorder::read_symbol(const char* table, std::uint32_t symbol, Index value) {
  ++(std::string_view(table) == HashOptions::digits ? hash_updates : reads_);
  if (options_.record) record(Event::Kind::read_symbol, symbol, value, address(table));
}

void Recorder::candidate(const char* rule, Index distance) {
  if (options_.record) record(Event::Kind::candidate, distance, 0, address(rule));
}

// An alignment counts once the search does anything there.
void Recorder::count_window() {
  window_counted_ = true;
  ++windows;
  if (options_.record) record(Event::Kind::window, window_, 0, 0);
}

void Recorder::record(Event::Kind kind, Position a, Position b, std::intptr_t c) {
  if ((kind <= Event::Kind::transition && ++steps_ > max_steps) || events.size() == max_events) {
    throw Refusal(
        "trace-steps",
        "The trace would pass its limit of 1,048,576 steps. Stop it early with `limit`, trace a "
        "shorter text, or use `stats` for the counts alone.");
  }
  events.push_back(
      {kind, static_cast<std::int32_t>(c), static_cast<double>(a), static_cast<double>(b)});
}

}  // namespace needlescope
