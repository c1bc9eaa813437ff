#include "render/system/import.hpp"

#include <dlfcn.h>

#include <array>
#include <mutex>
#include <string>

namespace lamina::render {
namespace {

struct LibraryFile {
  const char* stem = "";
  const char* version = "";
};
constexpr std::array<LibraryFile, 3> files{
    {{"libcairo", "2"}, {"libpangocairo-1.0", "0"}, {"librsvg-2", "2"}}};

std::string file_name(const LibraryFile& file) {
#ifdef __APPLE__
  return std::string(file.stem) + "." + file.version + ".dylib";
#else
  return std::string(file.stem) + ".so." + file.version;
#endif
}

void* load(const std::string& name) {
  if (void* handle = dlopen(name.c_str(), RTLD_LAZY)) return handle;
  // Where the build found Cairo may be off the loader's path.
  return dlopen((LAMINA_CAIRO_DIRECTORY "/" + name).c_str(), RTLD_LAZY);
}

}  // namespace

void* find_symbol(Library library, const char* name) {
  static std::mutex mutex;
  static std::array<void*, files.size()> handles{};
  const std::scoped_lock lock(mutex);
  const auto index = static_cast<std::size_t>(library);
  const std::string file = file_name(files[index]);
  if (handles[index] == nullptr) handles[index] = load(file);
  if (handles[index] == nullptr) throw MissingLibrary(file + " is not installed");
  void* symbol = dlsym(handles[index], name);
  if (symbol == nullptr) throw MissingLibrary(file + " is too old: it lacks " + name);
  return symbol;
}

}  // namespace lamina::render
