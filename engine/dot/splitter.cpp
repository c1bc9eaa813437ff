#include "engine/dot/splitter.hpp"

#include <utility>

#include "engine/dot/encoding.hpp"

namespace lamina::engine::dot {

void Splitter::append(std::string_view bytes) {
  bytes_.erase(0, start_);
  at_ -= std::exchange(start_, 0);
  bytes_ += bytes;
}

std::optional<std::string_view> Splitter::take_graph() {
  while (at_ < bytes_.size() && !given_up_) {
    const bool closed = step();
    ++at_;
    if (!closed) continue;
    const std::string_view graph = rest().substr(0, at_ - start_);
    given_up_ = std::exchange(doubtful_, false) && !is_utf8(graph);
    if (given_up_) break;
    start_ = at_;
    return graph;
  }
  return std::nullopt;
}

bool Splitter::step() {
  const char c = bytes_[at_];
  const char previous = std::exchange(previous_, c);
  const auto is_high = [](char byte) { return (byte & 0x80) != 0; };
  if (c == '\0' || c == '\x1b') given_up_ = true;  // UTF-16, UTF-32 or ISO 2022.
  switch (state_) {
    case State::plain:
      if (c == '"') state_ = State::string;
      if (c == '#' || (c == '/' && previous == '/')) state_ = State::line_comment;
      if (c == '<') {
        state_ = State::html;
        angles_ = 1;
      }
      if (c == '*' && previous == '/') enter(State::comment);
      if (c != '{' && c != '}') return false;
      doubtful_ |= is_high(previous);
      braces_ += c == '{' ? 1 : -1;
      return braces_ <= 0;
    case State::string:
      if (c == '"') state_ = State::plain;
      if (c == '\\') state_ = State::escape;
      break;
    case State::escape:
      doubtful_ |= (c == '"' || c == '\\') && is_high(bytes_[at_ - 2]);
      state_ = State::string;
      break;
    case State::html:
      angles_ += c == '<' ? 1 : c == '>' ? -1 : 0;
      if (angles_ == 0) state_ = State::plain;
      break;
    case State::line_comment:
      if (c == '\n' || c == '\r') state_ = State::plain;
      break;
    case State::comment:
      if (c == '/' && previous == '*') enter(State::plain);
  }
  return false;
}

void Splitter::enter(State state) {
  state_ = state;
  previous_ = ' ';
}

}  // namespace lamina::engine::dot
