#include "layout/scheduling/list_scheduling.hpp"

#include <algorithm>
#include <map>

#include "layout/scheduling/dag.hpp"
#include "layout/support/disjoint_sets.hpp"

namespace lamina::detail {
namespace {

/// Each set is a run of closed slots and the open one that follows it.
class OpenSlots {
 public:
  explicit OpenSlots(int slots) : runs_(slots), open_(identity(slots)) {}

  int first_from(int slot) { return open_[runs_.find(slot)]; }

  /// Returns the next open slot.
  int close(int slot) {
    const int next = first_from(slot + 1);
    return open_[runs_.unite(slot, next)] = next;
  }

 private:
  DisjointSets runs_;
  std::vector<int> open_;
};

int release_time(const Digraph& dag, const std::vector<int>& slot, int job) {
  int earliest = 0;
  for (const int arc : dag.in(job)) {
    earliest = std::max(earliest, slot[dag.arc(arc).tail] + dag.arc(arc).min_length);
  }
  return earliest;
}

}  // namespace

std::vector<int> list_schedule(const Digraph& dag, const std::vector<int>& sequence, int machines,
                               std::span<const int> size) {
  std::vector<int> slot(sequence.size(), 0);
  for (const int job : sequence) slot[job] = release_time(dag, slot, job);
  // Lack of room delays a chain of jobs by at most one slot for each job there is.
  const int horizon = makespan(slot) + count(sequence);

  std::vector<int> room(horizon, machines);
  std::map<int, OpenSlots> open_to_size;
  for (const int job : sequence) {
    const int needed = size.empty() ? 1 : std::min(size[job], machines);
    OpenSlots& open = open_to_size.try_emplace(needed, horizon).first->second;
    int time = open.first_from(release_time(dag, slot, job));
    while (room[time] < needed) time = open.close(time);
    room[time] -= needed;
    slot[job] = time;
  }
  return slot;
}

}  // namespace lamina::detail
