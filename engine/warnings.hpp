// Warnings in the order in which they arose, each only once.
#pragma once

#include <string>
#include <unordered_set>
#include <utility>
#include <vector>

namespace lamina::engine {

class Warnings {
 public:
  void add(std::string text) {
    if (seen_.insert(text).second) list_.push_back(std::move(text));
  }

  /// Empties the list. What it held is not reported again.
  std::vector<std::string> take() { return std::exchange(list_, {}); }

 private:
  std::vector<std::string> list_;
  std::unordered_set<std::string> seen_;
};

}  // namespace lamina::engine
