#!/usr/bin/env bash
# Usage: program.sh LAMINA
# Frozen: the flags, formats, strategies and keys of lamina 0.1. In stored/ are a file that it read,
# source.gv, and what it wrote of that.
set -euo pipefail
lamina=$(realpath "$1")
stored=$(cd "$(dirname "$0")/stored" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
echo 'digraph { a -> { b c d } }' >star.gv

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# Runs lamina, which must succeed and give no warning. Its standard output is then in `out`.
works() {
  "$lamina" "$@" >out 2>errors || fail "lamina $*: $(<errors)"
  [[ ! -s errors ]] || fail "lamina $* warns: $(<errors)"
  last=$*
}

gives() {
  local text
  for text; do grep -qF -- "$text" out || fail "lamina $last does not give '$text'"; done
}

exits_with() {
  local status=0
  "$lamina" "${@:2}" >out 2>&1 || status=$?
  ((status == $1)) || fail "lamina ${*:2} exits with $status, not $1"
}

check_flags() {
  works -Tstats -Kdot -q -y -Grankdir=LR -Nshape=box -Ecolor=red --no-files --allow-script-links \
    --max-width 900 --aspect 16:9 --effort best --time-limit 99.5 --threads=2 --seed 7 -- star.gv
  works -T stats --width 1 - <star.gv
  gives '"layers": 4,'
  works star.gv --limit-{input-bytes,nodes,edges,subgraphs,members,attributes,text-bytes}=9999 \
    --limit-{marks,table-cells,image-bytes,image-pixels,subgraph-depth,dummies,label-depth}=99 \
    --limit-output-pixels 999999
  works star.gv -O -Tsvg
  works star.gv -Tplain -o a -o b.json
  [[ -s star.gv.svg && -s a && -s b.json ]] || fail "-o or -O wrote nothing"
  for flag in -h --help --version; do works "$flag"; done
  exits_with 0 -V
  exits_with 1 star.gv --limit-nodes 1
  exits_with 2 --width wide
  ln -s "$lamina" dot
  lamina=./dot works star.gv -v -s72 -n -x -Lg
  gives 'bb="0,0,'
  works compare star.gv --layering auto,sidney --ordering auto,input --width 1,2 \
    -oc.{txt,html,svg,png,pdf}
}

check_names() {
  local name
  for name in svg png pdf jpg jpeg ps eps cmapx html dot gv xdot canon plain plain-ext json json0; do
    works star.gv "-T$name"
    [[ -s out ]] || fail "-T$name writes nothing"
  done
  for name in --cycles={auto,depth-first,fewest} --placement={auto,simplex,brandes-koepf} \
    --layering={auto,network-simplex,longest-path,coffman-graham,coffman-graham-early} \
    --layering={highest-level-first,shallow,sidney,storage-time,min-width} \
    --ordering={auto,barycenter,median,input,sidney,storage-time,interval} \
    --effort={fast,normal,best}; do
    works star.gv "$name"
  done
}

check_stats() {
  local key
  works star.gv -Tsvg -o a.svg -Tstats
  for key in name nodes edges clusters width_bound layers layers_lower_bound widest_layer \
    widest_layer_with_dummies dummies reversed_edges crossings width height edge_length \
    objectives phase value seconds reading cycles layering ordering placement routing writing total; do
    gives "\"$key\":"
  done
}

check_stored() {
  local file key
  for file in source.gv written.{dot,xdot,canon}; do
    works "$stored/$file" -Tstats
    gives '"name": "release"' '"nodes": 5,' '"edges": 7,' '"clusters": 1,'
    # Only the file's layering, durations and priorities together give this value.
    gives '"name":"weighted completion time","value":24.5}'
    works "$stored/$file" -Tsvg
    gives '>Release &quot;one&quot;<' '>'{Checks,lint,unit,system,Résumé,fetch,ship,passed,again}'<'
  done
  works "$stored/source.gv" -Tjson
  grep -o '"[a-zA-Z_]*":' "$stored/written.json" | sort -u | while read -r key; do gives "$key"; done
  works star.gv "-Nimage=$stored/written.svg"
  gives '<image'
}

for check in flags names stats stored; do "check_$check"; done
