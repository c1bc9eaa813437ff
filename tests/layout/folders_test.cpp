// The folders of layout/ form a stack, and each uses only those below it.
#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>
#include <string>
#include <string_view>

namespace lamina::test {
namespace {

namespace fs = std::filesystem;

/// From the bottom. "pipeline" stands for the files that lie directly in layout/.
constexpr std::array<std::string_view, 13> stack{
    "include", "support",   "model",   "scheduling", "cycles",  "layering",  "ordering",
    "rows",    "placement", "routing", "pipeline",   "fitting", "layout.cpp"};

/// `file` is relative to layout/.
int height_of(const fs::path& file) {
  const bool is_listed = file.has_parent_path() || file == stack.back();
  const auto found = std::ranges::find(stack, is_listed ? file.begin()->string() : "pipeline");
  REQUIRE_MESSAGE(found != stack.end(), file.string(), " is in no known folder");
  return static_cast<int>(found - stack.begin());
}

}  // namespace

TEST_CASE("each folder of layout/ includes only those below it") {
  const fs::path root = LAMINA_LAYOUT_DIRECTORY;
  int includes = 0;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(root)) {
    const fs::path file = entry.path().lexically_relative(root);
    if (file.extension() != ".cpp" && file.extension() != ".hpp") continue;
    std::ifstream source(entry.path());
    for (std::string line; std::getline(source, line);) {
      INFO(file.string(), ": ", line);
      if (*file.begin() == "support") {
        // Of the public headers it may know only the options, for the effort and the time limit.
        CHECK((!line.starts_with("#include \"lamina/") || line.ends_with("/options.hpp\"")));
      }
      constexpr std::string_view prefix = "#include \"layout/";
      if (!line.starts_with(prefix)) continue;
      ++includes;
      CHECK(height_of(line.substr(prefix.size(), line.rfind('"') - prefix.size())) <=
            height_of(file));
    }
  }
  CHECK(includes > 100);
}

}  // namespace lamina::test
