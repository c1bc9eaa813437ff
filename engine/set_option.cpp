#include <charconv>
#include <cmath>
#include <stdexcept>

#include "engine/text.hpp"
#include "lamina/engine.hpp"

namespace lamina {
namespace {

[[noreturn]] void reject(std::string_view name, std::string_view value, std::string_view wanted) {
  throw std::invalid_argument(std::string(name) + " must be " + std::string(wanted) + ", not " +
                              engine::in_quotes(value));
}

template <class Number>
Number parse(std::string_view name, std::string_view value, Number most, std::string_view wanted) {
  Number number{};
  const char* end = value.data() + value.size();
  const auto parsed = std::from_chars(value.data(), end, number);
  const bool in_range = !value.starts_with('-') && number <= most;  // False for NaN.
  if (parsed.ec != std::errc{} || parsed.ptr != end || !in_range) reject(name, value, wanted);
  return number;
}

double parse_positive(std::string_view name, std::string_view value, std::string_view wanted) {
  const double number = parse(name, value, 1e9, wanted);
  if (number < 1e-9) reject(name, value, wanted);
  return number;
}

double parse_aspect(std::string_view value) {
  constexpr std::string_view wanted = "WIDTH:HEIGHT, as in 16:9, or their ratio";
  const std::size_t colon = value.find(':');
  const double width = parse_positive("aspect", value.substr(0, colon), wanted);
  if (colon == std::string_view::npos) return width;
  return width / parse_positive("aspect", value.substr(colon + 1), wanted);
}

Effort parse_effort(std::string_view value) {
  if (value == "fast") return Effort::fast;
  if (value == "normal") return Effort::normal;
  if (value == "best") return Effort::best;
  reject("effort", value, "fast, normal or best");
}

std::string strategy(Phase phase, std::string_view name) {
  require_strategy(phase, name);
  return std::string(name);
}

}  // namespace

void set_option(Options& options, std::string_view name, std::string_view value) {
  value = engine::trimmed(value);
  if (name == "width") {
    options.width = parse(name, value, 1'000'000'000, "a number of nodes, or 0 for no bound");
  } else if (name == "max-width") {
    options.max_width = parse_positive(name, value, "a positive number of points");
  } else if (name == "aspect") {
    options.aspect = parse_aspect(value);
  } else if (name == "cycles") {
    options.cycles = strategy(Phase::cycles, value);
  } else if (name == "layering") {
    options.layering = strategy(Phase::layering, value);
  } else if (name == "ordering") {
    options.ordering = strategy(Phase::ordering, value);
  } else if (name == "placement") {
    options.placement = strategy(Phase::placement, value);
  } else if (name == "effort") {
    options.effort = parse_effort(value);
  } else if (name == "time-limit") {
    options.time_limit = parse(name, value, 1e9, "a number of seconds");
  } else if (name == "threads") {
    options.threads = parse(name, value, 1024, "from 1 to 1024, or 0 for one a core");
  } else if (name == "seed") {
    options.seed = parse<std::uint64_t>(name, value, UINT64_MAX, "a whole number from 0");
  } else {
    throw std::invalid_argument("there is no option " + engine::in_quotes(name));
  }
}

}  // namespace lamina
