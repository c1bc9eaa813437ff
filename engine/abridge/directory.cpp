#include "engine/abridge/directory.hpp"

#include <algorithm>
#include <numeric>
#include <set>
#include <utility>

#include "engine/text.hpp"
#include "lamina/error.hpp"

namespace lamina::engine {
namespace {

/// The cost of the edits that turn `sought` into some part of `name`, plus a little for each
/// character outside that part. So "parser" is near to both "praser" and "src/parser.cpp".
int unlikeness(std::string_view sought, std::string_view name) {
  constexpr int edit = 16;
  constexpr std::size_t longest = 200;
  const std::string a = lower_case(sought.substr(0, longest));
  const std::string b = lower_case(name.substr(0, longest));
  std::vector<int> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char c : a) {
    int diagonal = row[0];
    row[0] += edit;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const int replaced = diagonal + (c == b[j - 1] ? 0 : edit);
      diagonal = std::exchange(row[j], std::min({replaced, row[j] + edit, row[j - 1] + edit}));
    }
  }
  return std::accumulate(row.begin() + 1, row.end(), row[0],
                         [](int best, int here) { return std::min(best + 1, here); });
}

}  // namespace

std::vector<int> Directory::find(std::string_view sought) const {
  for (const auto key : {&Entry::name, &Entry::label}) {
    std::vector<int> found;
    for (const Entry& entry : entries_) {
      if (!sought.empty() && entry.*key == sought) found.push_back(entry.id);
    }
    if (!found.empty()) return found;
  }
  const std::string offer = nearest(sought);
  throw InputError(0, "there is no " + std::string(noun_) + ' ' + in_quotes(sought) +
                          (offer.empty() ? "; the graph has none" : "; nearest: " + offer));
}

std::string Directory::nearest(std::string_view sought) const {
  constexpr std::size_t most = 3;
  std::set<std::pair<int, std::string_view>> best;
  for (const Entry& entry : entries_) {
    const auto rated = [&](std::string_view text) {
      return std::pair(unlikeness(sought, text), text);
    };
    auto nearer = rated(entry.name);
    // A name wins a tie, and "cluster_db" counts as tying with its label "db".
    const bool adds = !entry.label.empty() &&
                      lower_case(entry.name).find(lower_case(entry.label)) == std::string::npos;
    if (adds) nearer = std::ranges::min(nearer, rated(entry.label), {}, &decltype(nearer)::first);
    if (!nearer.second.empty()) best.insert(nearer);
    if (best.size() > most) best.erase(std::prev(best.end()));
  }
  std::string list;
  for (const auto& [cost, text] : best) list += (list.empty() ? "" : ", ") + in_quotes(text);
  return list;
}

}  // namespace lamina::engine
