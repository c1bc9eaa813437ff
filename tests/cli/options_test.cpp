// Every row of the option table must be reachable in every way, and documented.
#include <doctest/doctest.h>

#include <algorithm>
#include <stdexcept>
#include <string>

#include "lamina/engine.hpp"
#include "tests/cli/shell.hpp"
#include "tests/embed/handles.hpp"

namespace {

using lamina::OptionInfo;
using lamina::OptionUse;

std::string flag_of(const OptionInfo& option) { return "--" + std::string(option.name); }

std::string attribute_of(const OptionInfo& option) {
  std::string attribute = "lamina_" + std::string(option.name);
  std::ranges::replace(attribute, '-', '_');
  return attribute;
}

/// What the option's own row says of the value "?". Empty if it takes any text.
std::string complaint_of(const OptionInfo& option) {
  try {
    lamina::require_option(option.name, "?");
  } catch (const std::invalid_argument& error) {
    return error.what();
  }
  return {};
}

TEST_CASE("a flag, an attribute and a name in C each lead to the option's row") {
  for (const OptionInfo& option : lamina::known_options()) {
    CAPTURE(flag_of(option));
    const std::string complaint = complaint_of(option);
    CHECK(complaint.find("there is no option") == std::string::npos);

    const Result by_flag = run("lamina good.gv -o out '" + flag_of(option) + "=?'");
    CHECK(by_flag.says(complaint));
    CHECK(!by_flag.says("unknown option"));
    if (option.value.empty()) CHECK(run("lamina " + flag_of(option) + " --help").status == 0);

    const Result by_attribute = run("lamina good.gv -o out '-G" + attribute_of(option) + "=?'");
    CHECK(by_attribute.says(option.use == OptionUse::caller_only ? "only the caller" : complaint));
    CHECK(!by_attribute.says("there is no option"));

    const Handle<lamina_options> in_c(lamina_options_new());
    const int status = lamina_options_set(in_c.get(), std::string(option.name).c_str(), "?");
    CHECK((complaint.empty() ? status == 0 : status == -1 && lamina_error() == complaint));
  }
}

TEST_CASE("each option is declared once, and is in --help and in docs/cli.md") {
  const Result help = run("lamina --help");
  const Result page = shell("cat '" LAMINA_DOCS "/cli.md'");
  const auto options = lamina::known_options();
  for (const OptionInfo& option : options) {
    CAPTURE(flag_of(option));
    CHECK(std::ranges::count(options, option.name, &OptionInfo::name) == 1);
    CHECK(help.says("\n  " + flag_of(option)));
    CHECK(help.says(std::string(option.summary)));
    CHECK(page.says('`' + flag_of(option) + (option.value.empty() ? '`' : ' ')));
    CHECK(page.says('`' + attribute_of(option) + '`') == (option.use != OptionUse::caller_only));
  }
}

TEST_CASE("a caller's settings win over the attributes, and a wrong one is thrown") {
  const char* text = "digraph { lamina_width=2 lamina_seed=5 lamina_aspect=\"3:2\" }";
  const lamina::Options options =
      lamina::read_dot(text, {.settings = {{"width", "3"}}}).front().options();
  CHECK((options.width == 3 && options.seed == 5 && options.aspect == 1.5));
  CHECK_THROWS_WITH_AS(lamina::read_dot(text, {.settings = {{"effort", "most"}}}),
                       "effort must be fast, normal or best, not 'most'", std::invalid_argument);
}

}  // namespace
