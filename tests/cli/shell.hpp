// Runs the program as a user would, in a folder of its own.
#pragma once

#include <doctest/doctest.h>
#include <sys/wait.h>

#include <cstdio>
#include <cstdlib>
#include <string>

struct Result {
  int status = 0;
  std::string output{};  ///< Standard output and standard error.

  bool says(const std::string& part) const { return output.find(part) != std::string::npos; }
};

inline Result shell(const std::string& script) {
  std::FILE* pipe = popen(("exec 2>&1 </dev/null; " + script).c_str(), "r");
  REQUIRE(pipe != nullptr);
  Result result;
  for (int c = 0; (c = std::fgetc(pipe)) != EOF;) result.output += static_cast<char>(c);
  const int status = pclose(pipe);
  result.status = WIFEXITED(status) ? WEXITSTATUS(status) : -1;
  return result;
}

/// The script finds good.gv, bad.gv and two.gv in its working directory, and $samples.
inline Result run(const std::string& script) {
  return shell("lamina() { '" LAMINA_PROGRAM "' \"$@\"; }; samples='" LAMINA_SAMPLES
               "'\n"
               R"(
      folder=$(mktemp -d) && cd "$folder" || exit 99
      trap 'rm -rf "$folder"' EXIT
      export LC_ALL=C
      echo 'digraph { a -> { b c d e } }' > good.gv
      printf 'digraph {\n a -> ;\n}\n' > bad.gv
      cat good.gv good.gv > two.gv
      )" + script);
}
