# Usage: awk -v version=VERSION -f manual.awk HELP_TEXT lamina.1.in
# Makes the manual page from the text of `lamina --help`, so that the two cannot disagree.

function escaped(text) {
  gsub(/\\/, "\\e", text)
  gsub(/-/, "\\-", text)
  return "\\&" text
}

function add(part, line) { parts[part] = parts[part] line "\n" }

FNR == 1 { in_help = !in_help; part = "SYNOPSIS" }

!in_help && /^@[A-Z]*@$/ { printf "%s", parts[substr($0, 2, length($0) - 2)]; next }
!in_help { sub(/%VERSION%/, version); print; next }

/^$/ {
  if (part == "SYNOPSIS") part = "DESCRIPTION"
  next
}
part == "SYNOPSIS" {
  sub(/^(Usage:)? *lamina /, "")
  add(part, ".B lamina\n" escaped($0) "\n.br")
  next
}
sub(/^Exit status: /, "") { add("STATUS", escaped($0)); next }

# A heading: a few words as they are, and a whole sentence under its first word.
/^[^ ].*:$/ {
  part = "OPTIONS"
  sub(/:$/, "")
  add(part, NF <= 4 ? ".SS " escaped($0) : ".SS " escaped($1) "\n" escaped($0) ":")
  next
}
# A name, then two blanks and its meaning, which may also follow on lines of its own.
/^  [^ ]/ {
  entry = substr($0, 3)
  gap = index(entry "  ", "  ")
  add(part, ".TP\n\\fB" escaped(substr(entry, 1, gap - 1)) "\\fR")
  $0 = substr(entry, gap)
}
{
  sub(/^ +/, "")
  if ($0 != "") add(part, escaped($0))
}
