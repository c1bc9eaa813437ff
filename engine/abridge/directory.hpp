// Finds the nodes or clusters that a user names.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace lamina::engine {

class Directory {
 public:
  /// `noun` is for the error: "node" or "cluster".
  explicit Directory(std::string_view noun) : noun_(noun) {}

  void add(int id, std::string name, std::string label) {
    entries_.push_back({id, std::move(name), std::move(label)});
  }
  void renumber(const std::vector<int>& new_ids) {
    for (Entry& entry : entries_) entry.id = new_ids[entry.id];
  }

  /// All that have this name, else all that have this label. If there are none, throws an
  /// InputError that offers the nearest.
  std::vector<int> find(std::string_view sought) const;

 private:
  struct Entry {
    int id = 0;
    std::string name{};
    std::string label{};
  };

  std::string nearest(std::string_view sought) const;

  std::string_view noun_;
  std::vector<Entry> entries_;
};

}  // namespace lamina::engine
