#!/usr/bin/env bash
# Usage: install_test.sh BUILD_FOLDER
# Installs a finished build into a scratch folder, moves it, and uses it as others would.
set -euo pipefail
build=$1
root=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
prefix=$scratch/moved
read -ra link_flags <<<"${LDFLAGS-}"
: "${CXX:=c++}"

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

quietly() {
  "$@" >log 2>&1 || { cat log >&2 && fail "$*"; }
}

expect() { # TEXT PATTERN
  [[ $1 =~ $2 ]] || fail "expected '$2' in: ${1:0:2000}"
}

check_program() {
  expect "$("$prefix/bin/lamina" "$root/samples/pipeline.gv")" '</svg>'
  [[ $prefix/libexec/lamina/dot -ef $prefix/bin/lamina ]] || fail "the link named dot is astray"
  [[ ! -e $prefix/bin/dot ]] || fail "Graphviz's dot would be replaced"
  quietly ls "$prefix"/share/doc/lamina/{LICENSE,LICENSE-ColorBrewer,cli.md}
}

check_manual() {
  local word page
  page=$(sed 's/\\-/-/g' "$prefix/share/man/man1/lamina.1")
  for word in $("$prefix/bin/lamina" --help | grep -o '[a-z-]\{4,\}[a-z]' | sort -u); do
    [[ $word == status || $page == *"$word"* ]] || fail "the manual page lacks '$word'"
  done
}

# scripts/run builds only the program, and installing must then work.
check_program_suffices() {
  [[ -f $build/build.ninja ]] || return 0
  local file
  commands_for() { ninja -C "$build" -t commands "$1" | sort -u; }
  while read -r file; do
    [[ -n $(find "$prefix" -type f -name "${file##*/}") ]] || continue
    [[ -z $(comm -23 <(commands_for "$file") <(commands_for lamina)) ]] ||
      fail "$file is installed, but is not built with the program"
  done < <(ninja -C "$build" -t targets all |
    sed -n 's/^\([^/][^:]*\): \(CUSTOM_COMMAND\|.*_LINKER_.*\)$/\1/p')
}

completions() {
  COMP_WORDS=("$prefix/bin/lamina" "$@") COMP_CWORD=$#
  _lamina "${COMP_WORDS[0]}" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
  echo "${COMPREPLY[*]}"
}

check_completion() {
  # shellcheck source=packaging/completion.bash
  source "$prefix/share/bash-completion/completions/lamina"
  expect "$(completions --wi)" '^--width$'
  expect "$(completions --pl)" '^--placement$'
  expect "$(completions --effort '')" '^fast normal best$'
  expect "$(completions -Tsv)" '^-Tsvg -Tsvg_inline -Tsvgz$'
  expect "$(completions -T pn)" '^png$'
  expect "$(completions --layering = longest)" '^longest-path$'
  expect "$(completions compare --ordering auto,bary)" '^auto,barycenter$'
  expect "$(completions comp)" '^compare$'
  expect "$(completions -o '')" '^$'
}

check_samples() {
  quietly cmake -S "$root/samples/embed" -B samples -DCMAKE_PREFIX_PATH="$prefix" \
    -DCMAKE_{C,CXX}_FLAGS='-Wall -Wextra -Werror'
  quietly cmake --build samples --parallel 2
  quietly ctest --test-dir samples --output-on-failure
  local sources=("$root"/samples/embed/*.c*)
  expect "$(<log)" "0 tests failed out of ${#sources[@]}"
}

# A project in C alone, which asks for the first version, and one that wants only the layout where
# no other library is to be found.
check_narrow_projects() {
  mkdir c layout
  cat >c/CMakeLists.txt <<EOF
cmake_minimum_required(VERSION 3.22)
project(c C)
find_package(lamina 0.1 REQUIRED)
add_executable(main "$root/samples/embed/from_c.c")
target_link_libraries(main lamina::engine)
EOF
  quietly cmake -S c -B c/out -DCMAKE_PREFIX_PATH="$prefix"
  quietly cmake --build c/out
  expect "$(c/out/main)" '</svg>'

  local without=(-DCMAKE_DISABLE_FIND_PACKAGE_{PkgConfig,EXPAT,PNG,JPEG}"=ON")
  cat >layout/CMakeLists.txt <<EOF
cmake_minimum_required(VERSION 3.22)
project(layout CXX)
find_package(lamina REQUIRED COMPONENTS layout)
add_executable(main "$root/samples/embed/boxes.cpp")
target_link_libraries(main lamina::layout)
EOF
  quietly cmake -S layout -B layout/out -DCMAKE_PREFIX_PATH="$prefix" "${without[@]}" \
    -DCMAKE_DISABLE_FIND_PACKAGE_Boost=ON
  # These two are only configured, since building them would build lamina again.
  quietly cmake -S "$root/samples/embed" -B alone -DLAMINA_FOLDER="$root" \
    -DLAMINA_LAYOUT_ONLY=ON "${without[@]}"
  quietly cmake -S "$root/samples/embed" -B within -DLAMINA_FOLDER="$root"
}

check_pkg_config() {
  local flags
  read -ra flags < <(PKG_CONFIG_LIBDIR=$libraries/pkgconfig pkg-config --cflags --libs lamina-layout)
  quietly "$CXX" -std=c++20 "$root/samples/embed/boxes.cpp" -o boxes "${flags[@]}" "${link_flags[@]}"
  expect "$(LD_LIBRARY_PATH=$libraries ./boxes)" 'check is at'
  read -ra flags < <(PKG_CONFIG_PATH=$libraries/pkgconfig pkg-config --cflags --libs lamina-engine)
  quietly cc -std=c99 -pedantic -Werror "$root/samples/embed/from_c.c" -o from_c "${flags[@]}" \
    "${link_flags[@]}"
  expect "$(LD_LIBRARY_PATH=$libraries ./from_c)" '</svg>'
}

# Every installed header must be usable with only the installed ones beside it.
check_headers() {
  (cd "$prefix/include" && find lamina -type f -printf '#include <%p>\n') >headers.cpp
  quietly "$CXX" -std=c++20 -M -I"$prefix/include" headers.cpp
}

# Static libraries are linked into shared ones here, so that either build tests what is exported.
check_exports() {
  local name script shared=()
  for name in layout render engine; do
    shared+=("$libraries/liblamina_$name.so")
    script=$root/$name/exports.map
    [[ -f $script ]] || script=$root/cmake/exports.map
    [[ -f ${shared[-1]} ]] || quietly "$CXX" -shared -o "${shared[-1]}" \
      -Wl,--version-script="$script",--whole-archive "${shared[-1]%.so}.a" -Wl,--no-whole-archive
  done
  symbols() { nm --demangle --without-symbol-versions "$@" | sed 's/^.\{19\}//' | sort -u; }
  local exported stray
  exported=$(symbols -D --defined-only "${shared[@]}")
  expect "$exported" 'lamina_draw'
  stray=$(grep -E '^(\w+ for )?lamina::(detail|engine)::|^(std|boost)::' <<<"$exported" || true)
  [[ -z $stray ]] || fail "private symbols are exported: $stray"
  stray=$(symbols -D --defined-only "${shared[2]}" | grep '^lamina::render::' || true)
  [[ -z $stray ]] || fail "the engine exports render's symbols: $stray"
  stray=$(find "$build/cli" -name '*.o' -exec cp -t . {} + && symbols -u "${shared[@]}" ./*.o |
    grep '^lamina::' | grep -v '^lamina::cli::' | comm -23 - <(echo "$exported"))
  [[ -z $stray ]] || fail "needed, but not exported: $stray"
  stray=$(nm -D --demangle --defined-only "${shared[1]}" | grep '@@LAMINA_0' | grep -v measure_text ||
    true)
  [[ -z $stray ]] || fail "render's private symbols are marked as public: $stray"
}

# Each block of C or C++ in the guide must be a stretch of a sample, whatever its indentation.
check_guide() {
  local line block='' inside=0 blocks=0 samples
  samples=$(sed 's/^ *//' "$root"/samples/embed/*.c*)
  while read -r line; do
    if [[ $line == '```c' || $line == '```cpp' ]]; then
      inside=1 block=''
    elif ((inside)) && [[ $line == '```' ]]; then
      [[ $samples$'\n' == *"$block"* ]] || fail "docs/embedding.md has code that no sample has: $block"
      inside=0 blocks=$((blocks + 1))
    else
      block+=$line$'\n'
    fi
  done <"$root/docs/embedding.md"
  ((blocks > 0)) || fail "docs/embedding.md has no code"
}

# Naming the one component keeps the build's install_manifest.txt as it was.
DESTDIR=$scratch/staged quietly cmake --install "$build" --prefix /lamina --component Unspecified
mv staged/lamina "$prefix"
libraries=$(dirname "$(find "$prefix" -name pkgconfig)")
for check in guide program program_suffices manual completion headers pkg_config narrow_projects \
  samples exports; do
  "check_$check"
  echo "$check: right after ${SECONDS}s"
done
