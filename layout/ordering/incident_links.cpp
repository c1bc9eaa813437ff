#include "layout/ordering/incident_links.hpp"

namespace lamina::detail {

bool IncidentLinks::can_move_within(std::int64_t steps) const {
  if (links_.empty() || frozen_) return false;
  for (const IncidentLink& link : links_) steps -= finder_.steps_between(link.inner, link.outer);
  return steps >= 0;
}

Cost IncidentLinks::take_out() {
  if (old_routes_.size() < links_.size()) old_routes_.resize(links_.size());
  Cost cost = 0;
  for (int index = 0; const IncidentLink& link : links_) {
    Route& route = old_routes_[index++];
    graph_.remove_link(link.link, link.upper(), route);
    cost += finder_.price(link.link, link.upper(), link.lower(), route);
  }
  return cost;
}

Cost IncidentLinks::lead_anew() {
  Cost cost = 0;
  for (const IncidentLink& link : links_) {
    cost += finder_.find(link.link, link.upper(), link.lower(), route_);
    insert(link, route_);
  }
  return cost;
}

void IncidentLinks::withdraw() {
  for (const IncidentLink& link : links_) graph_.remove_link(link.link, link.upper(), route_);
}

void IncidentLinks::put_back() {
  for (int index = count(links_) - 1; index >= 0; --index)
    insert(links_[index], old_routes_[index]);
}

void IncidentLinks::insert(const IncidentLink& link, const Route& route) {
  graph_.insert_link(link.link, link.upper(), link.lower(), route);
  if (detours_ != nullptr) detours_->settle(link.upper(), link.lower(), route);
}

}  // namespace lamina::detail
