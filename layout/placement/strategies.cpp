#include <array>

#include "layout/placement/placement.hpp"

namespace lamina::detail {

std::span<const PlacementStrategy> placement_strategies() {
  static constexpr std::array table{
      PlacementStrategy{"auto", "simplex, in bands of layers on large graphs", automatic_placement},
      PlacementStrategy{"simplex", "the least weighted edge length, with parents centred",
                        simplex_placement},
      PlacementStrategy{"brandes-koepf", "straight long edges in linear time",
                        brandes_koepf_placement},
  };
  return table;
}

}  // namespace lamina::detail
