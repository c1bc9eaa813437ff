#include "tests/fuzz/well_formed.hpp"

#include <expat.h>

#include <algorithm>
#include <array>
#include <memory>
#include <nlohmann/json.hpp>

namespace lamina::test {
namespace {

void check_element(void* context, const char* element, const char** attributes) {
  constexpr std::array<std::string_view, 18> numeric{
      "d",  "points", "x",  "y",  "cx",    "cy",     "rx",      "ry",        "r",
      "x1", "y1",     "x2", "y2", "width", "height", "viewBox", "transform", "offset"};
  std::string& fault = *static_cast<std::string*>(context);
  if (std::string_view(element) == "script") fault = "the XML holds a script";
  for (; *attributes != nullptr; attributes += 2) {
    const std::string_view name = attributes[0];
    const std::string_view value = attributes[1];
    const auto holds = [&](std::string_view part) { return value.find(part) != value.npos; };
    if (name.starts_with("on") || (name.ends_with("href") && value.starts_with("javascript:")) ||
        (std::ranges::count(numeric, name) > 0 && (holds("nan") || holds("inf")))) {
      fault = "the XML holds " + std::string(name) + "=" + std::string(value);
    }
  }
}

std::string xml_fault(const std::string& xml) {
  const std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser(XML_ParserCreate(nullptr),
                                                                       XML_ParserFree);
  std::string fault;
  XML_SetUserData(parser.get(), &fault);
  XML_SetStartElementHandler(parser.get(), check_element);
  if (XML_Parse(parser.get(), xml.data(), static_cast<int>(xml.size()), 1) == XML_STATUS_OK) {
    return fault;
  }
  return std::string("the XML is malformed: ") + XML_ErrorString(XML_GetErrorCode(parser.get()));
}

}  // namespace

std::string output_fault(const Drawing& drawing) {
  if (!nlohmann::json::accept(drawing.write("json").bytes)) return "the JSON is malformed";
  try {
    read_dot(drawing.write("xdot").bytes);
  } catch (const InputError& error) {
    return std::string("the DOT is malformed: ") + error.what();
  }
  return xml_fault(drawing.write("svg").bytes) + xml_fault(drawing.write("cmapx").bytes);
}

}  // namespace lamina::test
