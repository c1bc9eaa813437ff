// The bytes of a DOT file in, its graphs out.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "engine/allowance.hpp"
#include "engine/dot/document.hpp"
#include "engine/dot/lexer.hpp"
#include "engine/warnings.hpp"
#include "lamina/read_options.hpp"

namespace lamina::engine::dot {

class Reader {
 public:
  /// Throws InputError if there are too many bytes.
  Reader(std::string_view bytes, const ReadOptions& options, Warnings& warnings);
  Reader(const Reader&) = delete;
  Reader& operator=(const Reader&) = delete;

  /// The next graph, or nothing at the end. Throws InputError.
  std::optional<Document> next();

  /// After the end, goes on in the next part of the input, whose bytes the caller has counted.
  void resume(std::string_view bytes);

 private:
  const ReadOptions& options_;
  Warnings& warnings_;
  Allowance allowance_;
  std::string text_;
  Lexer lexer_;
};

}  // namespace lamina::engine::dot
