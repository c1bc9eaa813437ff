// Many inputs in one run, and many runs on one machine.
#include <doctest/doctest.h>

#include <string>

#include "tests/cli/shell.hpp"

namespace {

/// `family` prints the installed font that is measured. Its fonts are those in the folder `fonts`.
Result with_own_fonts(const std::string& script) {
  return run(R"sh(
      sans=$(fc-match -f '%{file}' 'Liberation Sans') mono=$(fc-match -f '%{file}' 'Liberation Mono')
      mkdir conf fonts; cp "$sans" fonts
      configure() {
        echo "<fontconfig><dir>$PWD/$1</dir><cachedir>$PWD/fc</cachedir></fontconfig>" > conf/a
      }
      configure fonts
      unset LAMINA_NO_CACHE
      export FONTCONFIG_FILE=$PWD/conf/a XDG_CACHE_HOME=$PWD/cache
      family() { lamina -Nfontname=Unheard good.gv | grep -m1 -o 'Liberation [A-Za-z]*'; }
      )sh" + script);
}

}  // namespace

TEST_CASE("many inputs give the same output and messages, in order, on any number of threads") {
  const Result result = run(R"sh(
      for n in $(seq 60); do echo "digraph { n$n [shape=odd$n] }" > $n.gv; done
      for threads in 1 3; do
        lamina --threads $threads -Tplain "$samples/tcp.gv" [0-9]*.gv bad.gv none.gv two.gv \
          > out$threads 2>&1
        echo $?
      done
      cmp out1 out3 && grep -c ^stop out3 && grep -c 'warning\|error' out3)sh");
  CHECK(result.output == "1\n1\n63\n62\n");
}

TEST_CASE("an input may use what an earlier one wrote") {
  const Result result = run(R"sh(
      cp "$samples/tcp.gv" slow.gv
      echo 'digraph { a [image="slow.gv.svg"] }' > picture.gv
      lamina --threads 3 -Tsvg -Tgv -O slow.gv picture.gv slow.gv.gv
      grep -c '<image' picture.gv.svg; ls slow.gv.gv.svg)sh");
  CHECK(result.output == "1\nslow.gv.gv.svg\n");
}

TEST_CASE("a second run finds its font without fontconfig's configuration") {
  // The configuration is spoilt in a way that its time does not show.
  const std::string spoil = "family; cp -p conf/a a; configure none; touch -r a conf/a; ";
  CHECK(with_own_fonts(spoil + "family").output == "Liberation Sans\nLiberation Sans\n");
  CHECK(with_own_fonts(spoil + "LAMINA_NO_CACHE=1 family").output == "Liberation Sans\n");
}

TEST_CASE("a change of fonts, configuration or environment is seen at once") {
  const std::string other = "mkdir other; cp \"$mono\" other; ";
  for (const std::string& change :
       {std::string("mv fonts/* .; cp \"$mono\" fonts"), other + "configure other",
        other + "sed s,/fonts,/other, conf/a > b; export FONTCONFIG_FILE=$PWD/b"}) {
    CHECK(with_own_fonts("family; " + change + "; family").output ==
          "Liberation Sans\nLiberation Mono\n");
  }
  CHECK(with_own_fonts(R"sh(measured() { lamina -Nfontname='Liberation Mono' good.gv; }
      measured | grep -c -m1 'Liberation Sans'; cp "$mono" fonts
      measured | grep -c 'Liberation Sans')sh")
            .output == "1\n0\n");
}

TEST_CASE("a font cache that is cut short, or cannot be written, does no harm") {
  for (const char* harm : {"truncate -s -20 cache/lamina/fonts", "rm -r cache; touch cache"}) {
    CHECK(with_own_fonts("family; " + std::string(harm) + "; family").output ==
          "Liberation Sans\nLiberation Sans\n");
  }
}
