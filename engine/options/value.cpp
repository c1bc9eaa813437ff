#include "engine/options/value.hpp"

#include <charconv>
#include <optional>
#include <stdexcept>

#include "engine/text.hpp"

namespace lamina::engine {
namespace {

constexpr double largest_number = 1e9;

template <class Number>
std::optional<Number> number_up_to(Number most, std::string_view text) {
  Number number{};
  const char* end = text.data() + text.size();
  const auto parsed = std::from_chars(text.data(), end, number);
  const bool in_range = !text.starts_with('-') && number <= most;  // False for NaN.
  if (parsed.ec != std::errc{} || parsed.ptr != end || !in_range) return std::nullopt;
  return number;
}

std::optional<double> positive_number(std::string_view text) {
  const auto number = number_up_to(largest_number, text);
  return number >= 1 / largest_number ? number : std::nullopt;
}

}  // namespace

std::uint64_t OptionValue::whole(std::uint64_t most, std::string_view wanted) const {
  if (const auto number = number_up_to(most, text)) return *number;
  reject(wanted);
}

double OptionValue::number(std::string_view wanted) const {
  if (const auto number = number_up_to(largest_number, text)) return *number;
  reject(wanted);
}

double OptionValue::positive(std::string_view wanted) const {
  if (const auto number = positive_number(text)) return *number;
  reject(wanted);
}

lamina::Size OptionValue::pair(char separator, std::string_view wanted) const {
  const std::size_t middle = text.find(separator);
  if (middle == std::string_view::npos) reject(wanted);
  const auto width = positive_number(text.substr(0, middle));
  const auto height = positive_number(text.substr(middle + 1));
  if (!width || !height) reject(wanted);
  return {*width, *height};
}

double OptionValue::ratio() const {
  constexpr std::string_view wanted = "WIDTH:HEIGHT, as in 16:9, or their ratio";
  if (text.find(':') == std::string_view::npos) return positive(wanted);
  const lamina::Size shape = pair(':', wanted);
  return shape.width / shape.height;
}

bool OptionValue::is_on() const {
  if (const auto flag = parse_flag(text)) return *flag;
  reject("true or false");
}

std::string OptionValue::strategy(Phase phase) const {
  require_strategy(phase, text);
  return std::string(text);
}

void OptionValue::reject(std::string_view wanted) const {
  throw std::invalid_argument(std::string(option) + " must be " + std::string(wanted) + ", not " +
                              in_quotes(text));
}

int OptionValue::index_in_form() const {
  const std::vector<std::string_view> names = split(form, "|");
  std::string wanted;
  for (int index = 0; index < std::ssize(names); ++index) {
    if (names[index] == text) return index;
    if (index > 0) wanted += index + 1 < std::ssize(names) ? ", " : " or ";
    wanted += names[index];
  }
  reject(wanted);
}

}  // namespace lamina::engine
