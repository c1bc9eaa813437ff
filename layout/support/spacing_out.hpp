// Moves values as little as possible until they are in order and far enough apart: isotonic
// regression, by pooling adjacent violators in linear time.
#pragma once

#include <algorithm>
#include <vector>

namespace lamina::detail {

struct Wish {
  double at = 0;
  double gap = 0;  ///< The least distance from the one before.
  double weight = 1;
};

/// Gaps shrink alike if they do not fit between `least` and `most`. Returns by what factor.
inline double space_out(std::vector<Wish>& wishes, double least, double most) {
  if (wishes.empty()) return 1;
  wishes.front().gap = 0;
  double needed = 0;
  for (const Wish& wish : wishes) needed += wish.gap;
  const double room = std::max(0.0, most - least);
  const double scale = needed > room ? room / needed : 1;

  struct Pool {
    double moment = 0;
    double weight = 0;
    int size = 0;
  };
  std::vector<Pool> pools;
  double offset = 0;
  for (const Wish& wish : wishes) {
    offset += scale * wish.gap;
    Pool pool{wish.weight * (wish.at - offset), wish.weight, 1};
    for (; !pools.empty() && pools.back().moment * pool.weight > pool.moment * pools.back().weight;
         pools.pop_back()) {
      const Pool& before = pools.back();
      pool = {pool.moment + before.moment, pool.weight + before.weight, pool.size + before.size};
    }
    pools.push_back(pool);
  }
  most = std::max(least, most - offset);
  offset = 0;
  for (auto wish = wishes.begin(); const Pool& pool : pools) {
    for (const auto end = wish + pool.size; wish != end; ++wish) {
      offset += scale * wish->gap;
      wish->at = std::clamp(pool.moment / pool.weight, least, most) + offset;
    }
  }
  return scale;
}

}  // namespace lamina::detail
