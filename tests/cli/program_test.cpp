// The program, as a user meets it.
#include <doctest/doctest.h>

#include <string>
#include <utility>

#include "tests/cli/shell.hpp"

namespace {

TEST_CASE("a good run writes SVG and nothing else") {
  for (const char* command :
       {"lamina good.gv", "lamina < good.gv", "lamina -Kdot -T svg - < good.gv",
        "lamina good.gv -o /dev/stdout > out; cat out"}) {
    const Result result = run(command);
    CHECK(result.status == 0);
    CHECK(result.output.starts_with("<?xml"));
    CHECK(result.output.ends_with("</svg>\n"));
  }
}

TEST_CASE("formats pair with files, or follow their names") {
  CHECK(run("lamina good.gv -Tpdf -Tjson -oa -o b -o c.PNG; head -c4 a; head -c1 b; head -c4 c.PNG")
            .output == "%PDF{\x89PNG");
  CHECK(run("lamina good.gv -o a.gif").says("written as SVG"));
}

TEST_CASE("--like may name the output, which need not exist yet") {
  const Result result = run(R"(lamina good.gv --like g.svg -o g.svg; cp g.svg first.svg
      lamina good.gv --like g.svg -o g.svg; cmp g.svg first.svg)");
  CHECK(result.status == 0);
  CHECK(result.output ==
        "g.svg: warning: there is no such drawing yet; the graph is drawn afresh\n");
  const Result wrong =
      run("echo notes > g.svg; lamina good.gv --like g.svg -o g.svg; echo $?; cat g.svg");
  CHECK(wrong.output.starts_with("g.svg:1: error: this is no drawing"));
  CHECK(wrong.output.ends_with("\n1\nnotes\n"));
}

TEST_CASE("diff tells by its status whether graphs differ, if it is asked to") {
  CHECK(
      run(R"(for files in 'good.gv good.gv' '/dev/null good.gv' 'good.gv /dev/null' 'bad.gv good.gv'
      do lamina diff $files -o d.svg 2>/dev/null; printf $?
         lamina diff $files --exit-code -o d.svg 2>/dev/null; printf "$? "
      done)")
          .output == "00 01 01 12 ");
  CHECK(run("lamina diff good.gv").says("two files"));
  CHECK(run("sed 's/ e / e } e -> { f /' good.gv | lamina diff good.gv - --depth 0 | grep -c "
            "'\"node'")
            .output == "2\n");
}

TEST_CASE("-O names files as dot does") {
  CHECK(run("lamina -Tsvg -Tpng:cairo:gd -O two.gv; lamina -O < good.gv; echo *.gv.*").output ==
        "noname.gv.svg two.gv.2.gd.cairo.png two.gv.2.svg two.gv.gd.cairo.png two.gv.svg\n");
}

TEST_CASE("several graphs follow one another in a stream, but a file gets only the first") {
  CHECK(run("lamina two.gv good.gv | grep -c '</svg>'").output == "3\n");
  CHECK(run("lamina two.gv -o /dev/null").output.empty());
  const Result result = run("lamina two.gv good.gv -o out > rest; grep -c '</svg>' out rest");
  CHECK(result.output.starts_with("out: warning: holds only the first graph"));
  CHECK(result.output.ends_with("\nout:1\nrest:2\n"));
}

TEST_CASE("a pipe that stays open is answered after each graph") {
  // The second graph is sent only once the first answer has been read.
  const Result result = run(R"(mkfifo ask answer
      timeout 20 ')" LAMINA_PROGRAM R"(' -Tplain < ask > answer &
      exec 3> ask 4< answer
      for name in first second; do
        printf 'digraph { %s }' $name >&3
        head -n 3 <&4 | grep -c "node $name"
      done
      exec 3>&-; wait $!)");
  CHECK(result.output == "1\n1\n");
  CHECK(result.status == 0);
}

TEST_CASE("an error late in a pipe names its line, and leaves a file untouched") {
  CHECK(run("cat good.gv bad.gv | lamina -Tplain").says("stop\n<stdin>:3: error:"));
  CHECK(run("echo old > out; cat good.gv bad.gv | lamina -o out; cat out")
            .output.ends_with("\nold\n"));
}

TEST_CASE("a syntax error names its place, and leaves the output untouched") {
  CHECK(run("echo old > out.svg; lamina bad.gv -o out.svg; echo $?; cat out.svg").output ==
        "bad.gv:2: error: syntax error near ';'\n1\nold\n");
  CHECK(run("lamina < bad.gv").output.starts_with("<stdin>:2: error:"));
}

TEST_CASE("a bad input does not stop the rest") {
  const Result result = run("lamina -O bad.gv absent.gv . good.gv; echo $? *.svg");
  CHECK(result.says("absent.gv: error: cannot read: No such file"));
  CHECK(result.says(".: error: cannot read: Is a directory"));
  CHECK(result.output.ends_with("\n1 good.gv.svg\n"));
}

TEST_CASE("a failed write gives status 1 and leaves nothing behind") {
  CHECK(run("lamina good.gv -o nowhere/out.svg").status == 1);
  const Result result =
      run("echo old > out; (ulimit -f 1; lamina good.gv -o out); echo $? $(cat out) $(ls -A)");
  CHECK(result.output.starts_with("out: error: cannot write"));
  CHECK(result.output.ends_with("\n1 old bad.gv good.gv out two.gv\n"));
}

TEST_CASE("a replaced file keeps its permissions, and a link stays a link") {
  const Result result =
      run("echo old > real; chmod 640 real; ln -s real link; lamina good.gv -o link\n"
          "test -L link && ls -l real | head -c10 && head -c5 real");
  CHECK(result.output == "-rw-r-----<?xml");
}

TEST_CASE("wrong usage gives status 2, and says what is right") {
  for (const char* flags : {"--wdith 4", "--width", "--width -1", "--width=4x", "-Tbmp", "-Kneato",
                            "--effort most", "--time-limit nan", "-G=x", "-o", "-Z"}) {
    CAPTURE(flags);
    const Result result = run(std::string("lamina good.gv ") + flags);
    CHECK(result.status == 2);
    CHECK(result.output.starts_with("lamina: error: "));
  }
  CHECK(run("lamina --layering cofman").says("coffman-graham"));
  CHECK(run("lamina -Tbmp").says("svg, png"));
}

TEST_CASE("the command line wins over a graph's own options") {
  const std::string narrow = "echo 'digraph { lamina_width=2; a -> {b c d e} }' | lamina -Tstats ";
  CHECK(run(narrow).says("\"widest_layer\": 2,"));
  CHECK(run(narrow + "-Glamina_width=1").says("\"widest_layer\": 1,"));
  CHECK(run(narrow + "-Glamina_width=1 --width=0").says("\"widest_layer\": 4,"));
}

TEST_CASE("warnings leave the status at 0, and -q silences them") {
  const Result result = run("lamina good.gv -Nshape=blob -o out");
  CHECK(result.status == 0);
  CHECK(result.output == "good.gv: warning: unknown shape 'blob'; a box is drawn\n");
  CHECK(run("lamina -q good.gv -Nshape=blob -o out").output.empty());
}

TEST_CASE("flags decide how far a graph is trusted") {
  const std::string image =
      "mkdir in; mv good.gv in; lamina in/good.gv -o in/a.png; lamina in/good.gv -Nimage=a.png ";
  CHECK(run(image).says("<image"));
  CHECK(!run(image + "--no-files").says("<image"));
  CHECK(!run("lamina -q good.gv -NURL=javascript:x").says("javascript"));
  CHECK(run("lamina -q good.gv -NURL=javascript:x --allow-script-links").says("javascript"));
}

/// The script finds a link named dot.
Result run_as_dot(const std::string& script) {
  return run("ln -s '" LAMINA_PROGRAM "' dot; " + script);
}

TEST_CASE("inputs that multiply are refused by name, in little memory and time") {
#ifdef LAMINA_SANITIZED
  const std::string caps = "ulimit -t 120";  // Sanitizers reserve terabytes of addresses.
#else
  const std::string caps = "ulimit -t 20; ulimit -v 1000000";
#endif
  const std::string tools = R"sh(
      copies() { yes "$2" | head -n "$1" | tr -d '\n'; }
      names() { seq -f 'n%.0f' "$1"; }
      graph() { echo "digraph { $1 }" > big.gv; }
      )sh";
  const std::pair<std::string, std::string> cases[] = {
      {"input-bytes", "ln -s /dev/zero big.gv"},
      {"nodes", R"sh(graph "$(names 2000001)")sh"},
      {"edges", R"sh(graph "{ $(names 50000) } -> { $(names 50000) }")sh"},
      {"edges", R"sh(graph "subgraph s { $(names 2000) } $(copies 9 ' -> subgraph s {}')")sh"},
      {"subgraphs", R"sh(graph "$(copies 1000000 '{}')")sh"},
      {"subgraph-depth", R"sh(graph "$(copies 1000000 '{')")sh"},
      {"members", R"sh(graph "$(copies 400 '{') $(names 100000) $(copies 400 '}')")sh"},
      {"attributes", R"sh(graph "node [$(seq -f 'a%.0f=1' 50000)] $(names 50000)")sh"},
      {"text-bytes", R"sh(graph "$(copies 99999 a) [label=\"$(copies 99999 '\N')\"]")sh"},
      {"marks", R"sh(graph "node [shape=record label=\"$(copies 99999 '|')\"] $(names 999)")sh"},
      {"marks", R"sh(graph "node [shape=polygon sides=1000 peripheries=1000] $(names 999)")sh"},
      {"table-cells",
       R"sh(graph "a [label=<<table>$(copies 20000 '<td colspan="1000"/>')</table>>]")sh"},
      {"dummies", R"sh(graph "a -> { $(names 9999) } [minlen=10000]")sh"},
      {"dummies", R"sh(graph "a -> b [minlen=10000]; a -> { $(names 9999) } [constraint=false]
                              { rank=same b $(names 9999) }")sh"},
      {"image-pixels", R"sh(printf '\211PNG\r\n\32\n\0\0\0\rIHDR\0\1\0\0\0\1\0\0' > big.png
                            graph 'a [image="big.png"]')sh"},
  };
  for (const auto& one : cases) {
    std::string script = tools;
    const Result result =
        run(script.append(one.second + "\n").append(caps + "; lamina big.gv -o out"));
    CAPTURE(result.output);
    CHECK(result.status == 1);
    CHECK(result.says("the limit '" + one.first + "'"));
  }
}

TEST_CASE("a dotted edge of a hundred million inches is written without walking its dots") {
  CHECK(run("echo 'digraph { ranksep=10000; a -> b [minlen=10000 style=dotted] }' > big.gv;"
            "ulimit -t 20; lamina big.gv -o a.ps -o a.pdf -o a.png")
            .status == 0);
}

TEST_CASE("limits are set by name") {
  CHECK(run("lamina --limit-nodes 5 --limit-edges=4 good.gv").status == 0);
  CHECK(run("lamina --limit-edges 3 good.gv").output ==
        "good.gv:1: error: there are too many edges: the limit 'edges' is 3\n");
  CHECK(run("lamina --limit-edges -1 good.gv").status == 2);
  CHECK(run("lamina --limit-egdes 3 good.gv").says("use one of input-bytes, nodes, edges"));
}

TEST_CASE("an interrupt while a file is written leaves it whole, and nothing beside it") {
  // The signal is sent as soon as the temporary file appears; if that is missed, after the end.
  const Result result = run(R"sh(
      mkdir out; echo old > out/a.svg
      echo "digraph { node [tooltip=$(yes x | head -n 99999 | tr -d '\n')] $(seq 200) }" > big.gv
      ')sh" LAMINA_PROGRAM R"sh(' big.gv -o out/a.svg &
      until set -- out/.lamina-*; [ -e "$1" ] || ! kill -0 $! 2>&-; do :; done
      kill -TERM $! 2>&-; wait $! 2>&-
      echo $? $(ls -A out) $(tail -n 1 out/a.svg))sh");
  CAPTURE(result.output);
  CHECK((result.output == "143 a.svg </svg>\n" || result.output == "0 a.svg </svg>\n"));
}

TEST_CASE("a full disk or a closed pipe gives status 1") {
  CHECK(run("lamina good.gv -o /dev/full").says("No space left"));
  CHECK(run("lamina good.gv > /dev/full").status == 1);
  CHECK(
      run("echo \"graph { $(seq 5000) }\" > big.gv; (lamina big.gv; echo $? >&2) | true").output ==
      "<stdout>: error: cannot write: Broken pipe\n1\n");
}

TEST_CASE("as dot, the format is dot unless -T says otherwise") {
  for (const char* script :
       {"./dot good.gv", "./dot -Kdot -q -v -s72 -x < good.gv", "./dot good.gv -o a.png; cat a.png",
        "./dot -O -ob good.gv; cat good.gv.dot", "cp good.gv compare; \"$PWD/dot\" compare"}) {
    CAPTURE(script);
    const Result result = run_as_dot(script);
    CHECK(result.output.starts_with("digraph {\n\tgraph [bb=\"0,0,"));
    CHECK(result.output.ends_with("];\n}\n"));
  }
  CHECK(run_as_dot("./dot good.gv -Tpng:cairo -oa -Tcmapx -ob -Tjpg -oc; head -qc2 a b c").output ==
        "\x89P<m\xFF\xD8");
}

TEST_CASE("as dot, the version and the formats are told in dot's words") {
  CHECK(run_as_dot("./dot -V 2>&1 >/dev/null")
            .output.starts_with("dot - graphviz version 2.43.0 (lamina "));
  CHECK(run_as_dot("./dot '-T?'").says("Format: \"?\" not recognized. Use one of: svg png "));
  CHECK(run_as_dot("./dot -c; echo $?").output == "0\n");
}

TEST_CASE("another engine is refused as dot, and drawn in layers otherwise") {
  const std::string file = "echo 'graph { layout=neato; a }' > n.gv; ";
  for (const char* script : {"./dot n.gv -o out", "./dot good.gv -Glayout=neato -o out",
                             "./dot -Kneato good.gv -o out"}) {
    const Result result = run_as_dot(file + script + " || test -e out || echo refused");
    CHECK((result.says("error") && result.says("'neato' is not available")));
    CHECK(result.output.ends_with("refused\n"));
  }
  CHECK(run_as_dot(file + "./dot n.gv -Glayout=dot -o out; echo $?").output == "0\n");
  const Result own = run(file + "lamina n.gv -o out");
  CHECK((own.status == 0 && own.says("warning: layout 'neato'")));
}

TEST_CASE("-y turns the coordinates") {
  CHECK(run("echo 'digraph { a -> b }' | lamina -y -Tplain").says("node a 0.375 0.25 "));
}

TEST_CASE("help lists the formats and strategies") {
  const Result result = run("lamina --help");
  CHECK(result.status == 0);
  CHECK((result.says("stats") && result.says("coffman-graham") && result.says("barycenter")));
  CHECK(run("lamina --version").output.starts_with("lamina 0."));
}

TEST_CASE("every sample is drawn without a warning, the same on any number of threads") {
  const Result result = run(R"(for file in "$samples"/*.gv; do
      lamina "$file" -o a.svg --threads 1 && lamina "$file" -o b.svg --threads 3 &&
      cmp a.svg b.svg || exit; done)");
  CHECK(result.status == 0);
  CHECK(result.output.empty());
}

TEST_CASE("compare prints a table, or writes what its files are named as") {
  const Result table = run("lamina compare good.gv --layering auto,min-width --width=1,4");
  CHECK(table.status == 0);
  CHECK(table.output.starts_with("Layering "));
  CHECK((table.says("auto (width 1)") && table.says("auto (width 4)") && !table.says("sidney")));
  CHECK(run("lamina compare -Tpdf -oa -o b.PNG -o c.html < good.gv; head -qc4 a b.PNG c.html")
            .output == "%PDF\x89PNG<!do");
  CHECK(run("lamina compare two.gv -O -Tsvg; echo *.svg").output ==
        "two.gv: warning: only the first graph is compared\ntwo.gv.svg\n");
}

TEST_CASE("compare's commands carry the flags that shape the drawing") {
  CHECK(run("lamina compare good.gv -Tsvg -N 'label=a b' --threads 2 --seed=7 --width 2")
            .says(">lamina good.gv '-Nlabel=a b' --seed 7 --layering auto --width 2<"));
}

TEST_CASE("compare tells wrong usage from bad input") {
  for (const std::string flags : {"--width 2,", "--layering auto,x", "-o a.gif", "-o", "two.gv"}) {
    CHECK(run("lamina compare good.gv " + flags).status == 2);
  }
  CHECK(run("lamina compare bad.gv; echo $?").output ==
        "bad.gv:2: error: syntax error near ';'\n1\n");
}

}  // namespace
