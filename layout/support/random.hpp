// Seeded random numbers that are the same on every platform, which <random>'s distributions are
// not. The generator is Steele, Lea and Flood's SplitMix64.
#pragma once

#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

namespace lamina::detail {

class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next() {
    std::uint64_t bits = state_ += 0x9e3779b97f4a7c15;
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
    return bits ^ (bits >> 31);
  }

  /// From 0 up to but excluding `limit`.
  int below(int limit) { return static_cast<int>(((next() >> 32) * limit) >> 32); }
  /// From 0 up to but excluding 1.
  double unit() { return static_cast<double>(next() >> 11) * 0x1p-53; }
  /// Not negative, and half as likely to exceed each further whole number.
  double noise() {
    const std::uint64_t bits = next();
    return std::countl_zero(bits) + static_cast<double>(bits & 0xff) / 0x100;
  }
  bool chance(double probability) { return unit() < probability; }

  template <class T>
  void shuffle(std::vector<T>& items) {
    for (int left = static_cast<int>(items.size()); left > 1; --left) {
      std::swap(items[left - 1], items[below(left)]);
    }
  }

 private:
  std::uint64_t state_;
};

}  // namespace lamina::detail
