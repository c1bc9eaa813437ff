// Functions of shared libraries that are loaded on first use. Linking Cairo and Pango brings in
// some forty libraries, which takes longer than drawing a small graph as SVG, where neither is
// needed.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <stdexcept>
#include <utility>

namespace lamina::render {

enum class Library { cairo, pango, rsvg };

/// Thrown when a library or one of its functions is not installed.
struct MissingLibrary : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// Looks in the library and in those that it depends on. The library stays loaded.
void* find_symbol(Library library, const char* name);

template <std::size_t size>
struct SymbolName {
  char letters[size]{};
  constexpr SymbolName(const char (&name)[size]) { std::copy_n(name, size, letters); }
};

/// Called like the function that it names.
template <Library library, SymbolName name, class Function>
struct Import {
  template <class... Arguments>
  auto operator()(Arguments&&... arguments) const {
    static auto* const function = reinterpret_cast<Function*>(find_symbol(library, name.letters));
    return function(std::forward<Arguments>(arguments)...);
  }
};

/// Declares `name` for the C function `prefix_name`, with the type that its header gives it.
// NOLINTBEGIN(bugprone-macro-parentheses): the argument is the name being declared.
#define LAMINA_IMPORT(library, prefix, name) \
  inline constexpr Import<Library::library, #prefix "_" #name, decltype(::prefix##_##name)> name {}
// NOLINTEND(bugprone-macro-parentheses)

template <auto release>
struct Releaser {
  template <class Object>
  void operator()(Object* object) const {
    release(object);
  }
};

/// Owns an object of a C library, which the function `release` frees.
template <class Object, auto release>
using Owned = std::unique_ptr<Object, Releaser<release>>;

}  // namespace lamina::render
