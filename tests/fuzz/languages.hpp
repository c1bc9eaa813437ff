// An example and a vocabulary for each language that lamina parses.
#pragma once

#include <string_view>

namespace lamina::test {

inline constexpr std::string_view awkward_words =
    "0`1`-1`2`7`.5`1e-320`1e308`-1e308`1e999`nan`inf`999`65536`2147483648` `\n`\t`\\`\"`'`&`<`>`"
    "]]>`--`\x01`\x7f`\xff`\xc3`é`\xef\xbf\xbf`\xed\xa0\x80`\xe2\x80\xae`שלום`字`&#0;`&#xD800;`"
    "&#99999999999;`&amp;`&rarr;`\\N`\\G`\\E`\\L`\\l`\\n";

inline constexpr std::string_view dot_example = R"(digraph "G" { compound=true; label="t"
  node [shape=box]; a -> b:n -> {c d} [label="x" + "y", minlen=2]; /* c */ d -> a // d
  subgraph cluster_0 { label=<<b>k</b>>; e [shape=polygon, sides=5, URL="u"]; {rank=same c d} }
  e -> e; b -> e [lhead=cluster_0, headlabel=h] })";
inline constexpr std::string_view dot_vocabulary =
    "digraph `graph `strict `subgraph `subgraph cluster_1 {a}`cluster_0`node `edge `{`}`[`]`;`,`:`"
    "=`->`--`+`/*`*/`//`\n#`\\\n`\"\"`<>` a ` b `%1` -> {a b e}`:sw`:p:e`[key=k]`{rank=min b}`"
    "{rank=sink a}` rankdir=LR ` rankdir=BT ` splines=ortho ` splines=curved ` splines=line `"
    " concentrate=true ` pack=1 ` ratio=2 ` ratio=fill ` size=\"1,2!\" ` rotate=90 ` dpi=1 `"
    " pad=0 ` margin=0 ` nodesep=0 ` ranksep=0 ` ordering=out ` charset=latin1 ` width=0 `"
    " height=0 ` fixedsize=true ` fixedsize=shape ` peripheries=3 ` sides=3 ` skew=9 `"
    " distortion=-1 ` orientation=7 ` regular=1 ` penwidth=0 ` fontsize=1 ` fontname=x `"
    " shape=record ` shape=point ` shape=plain ` shape=star ` shape=cylinder ` shape=Mcircle `"
    " style=rounded ` style=invis ` style=tapered ` style=wedged ` style=radial ` weight=0 `"
    " minlen=0 ` constraint=false ` dir=both ` arrowsize=0 ` xlabel=x ` taillabel=t ` label=\"\" `"
    " samehead=s ` ltail=cluster_0 ` headclip=false ` decorate=1 ` group=g ` tooltip=t ` id=i `"
    " class=c ` target=t ` stylesheet=s ` image=i ` URL=\"javascript:x\" ` duration=2 `"
    " priority=3 ` lamina_width=1 ` lamina_layering=sidney ` lamina_layering=shallow `"
    " lamina_max_width=9 ` lamina_aspect=2 ";

inline constexpr std::string_view record_example = R"(<p> a\l | { b | <q> c\|d | { | e } } | f)";
inline constexpr std::string_view record_vocabulary =
    R"({`}`|`{}`||`<p>`<q>`<>`\{`\}`\<`\ `\r`word`{a|b}`<b>x</b>)";

inline constexpr std::string_view html_example =
    R"(<table border="2" cellspacing="3" style="rounded"><tr><td port="p" rowspan="2">a<br/>b</td>)"
    R"(<vr/><td colspan="2" href="u"><font point-size="9"><b>c</b></font></td></tr><hr/><tr>)"
    R"(<td port="q" width="30"><table><tr><td>d</td></tr></table></td></tr></table>)";
inline constexpr std::string_view html_vocabulary =
    R"(<table>`</table>`<tr>`</tr>`<td>`</td>`<td/>`<tr/>`<table/>`<tr><td>x</td></tr>`<hr/>`<vr/>`)"
    R"(<br align="left"/>`<img src="i"/>`<i>i</i>`<sub>s</sub>`<u></u>`<x>y</x>`<!-- c -->`<?p i?>`)"
    R"(<![CDATA[<x>]]>`<!DOCTYPE a [<!ENTITY e "x">]>`&e;`<font face="f" color="red">f</font>`)"
    R"( colspan="3"` rowspan="9"` height="0"` width="1"` fixedsize="true"` cellborder="0"`)"
    R"( cellpadding="0"` border="0"` sides="lt"` align="text"` balign="right"` valign="top"`)"
    R"( rows="*"` columns="*"` bgcolor="red:blue"` gradientangle="9"` style="radial"` id="i"`)"
    R"( style="invis"` style="dashed"` title="t"` target="t"` href="javascript:x"` port="p")";

inline constexpr std::string_view color_example = "red;0.25:#00ff0080:0.5,1,1;0.5:/blues9/3";
inline constexpr std::string_view color_vocabulary =
    ":`;`,`/`//`#`#abc`ff`;0`;1`;0.3`none`transparent`invis`gray50`Light Blue`/x11/`/svg/`"
    "/accent8/`/set312/12`.1 .2 .3";

inline constexpr std::string_view arrow_example = "olboxrvee";
inline constexpr std::string_view arrow_vocabulary =
    "o`l`r`e`normal`inv`vee`crow`tee`box`diamond`dot`curve`icurve`none`open`half`empty`invempty";

}  // namespace lamina::test
