#include "engine/dot/tally.hpp"

#include <algorithm>

namespace lamina::engine::dot {

void Tally::open(std::optional<int> name) {
  int subgraph = static_cast<int>(sizes_.size());
  if (!braces_.empty()) {
    Braces& outer = braces_.back();
    if (name) subgraph = subgraphs_.try_emplace({outer.subgraph, *name}, subgraph).first->second;
    if (outer.operands.back().subgraph < 0) outer.operands.back().subgraph = subgraph;
  }
  if (subgraph == std::ssize(sizes_)) {
    allowance_.spend(&Limits::subgraphs, 1);
    sizes_.push_back(0);
  }
  braces_.push_back({.subgraph = subgraph, .opened = ++clock_});
}

void Tally::close() {
  end_statement();
  braces_.pop_back();
}

void Tally::node(int name) {
  ++braces_.back().operands.back().nodes;
  if (name >= std::ssize(last_named_)) last_named_.resize(name + 1);
  // The node is new to all braces that were opened since it was last named.
  const int last = std::exchange(last_named_[name], clock_);
  for (auto inner = braces_.rbegin(); inner != braces_.rend() && inner->opened > last; ++inner) {
    allowance_.spend(inner->subgraph == 0 ? &Limits::nodes : &Limits::members, 1);
    ++sizes_[inner->subgraph];
  }
}

void Tally::link() { braces_.back().operands.emplace_back(); }

void Tally::assign(int name) {
  ++braces_.back().assignments;
  declare(braces_.back().operands.size() > 1 ? edges : nodes, name);
}

std::int64_t Tally::size_of(Operand operand) const {
  return operand.nodes + (operand.subgraph < 0 ? 0 : std::min(sizes_[operand.subgraph], sizes_[0]));
}

void Tally::end_statement() {
  Braces& inner = braces_.back();
  std::int64_t made = 0;
  for (std::size_t head = 1; head < inner.operands.size(); ++head) {
    const std::int64_t tails = size_of(inner.operands[head - 1]);
    const std::int64_t heads = size_of(inner.operands[head]);
    allowance_.spend(&Limits::edges, tails, heads);
    made += tails * heads;
  }
  edges_ += made;
  allowance_.spend(&Limits::members, made, std::ssize(braces_) - 1);

  const std::int64_t objects = inner.operands.size() > 1 ? made : inner.operands.front().nodes;
  allowance_.spend(&Limits::attributes, objects, inner.assignments);
  assigned_ += objects * std::exchange(inner.assignments, 0);
  inner.operands.assign(1, {});
}

void Tally::finish() {
  while (!braces_.empty()) close();
  if (sizes_.empty()) return;
  // cgraph gives every object a slot for each name that any of its kind has.
  const std::int64_t slots = std::ssize(sizes_) * std::ssize(names_[graphs]) +
                             sizes_[0] * std::ssize(names_[nodes]) +
                             edges_ * std::ssize(names_[edges]);
  allowance_.spend(&Limits::attributes, std::max<std::int64_t>(slots - assigned_, 0));
}

}  // namespace lamina::engine::dot
