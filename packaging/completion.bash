#!/usr/bin/env bash
# Bash completion for lamina. Flags, their values and the formats are read from `lamina --help`.

# The names that the help of program $1 lists under the heading that starts with $2.
_lamina_listed() {
  "$1" --help 2>/dev/null | sed -n "/^$2/,/^\$/s/^  \([^ ][^ ]*\).*/\1/p"
}

# The values of flag $2: its strategies, or those that its line gives as in `--flag a|b|c`.
_lamina_values() {
  _lamina_listed "$1" "Strategies for $2:"
  "$1" --help 2>/dev/null | sed -n "s/^  $2 \([^ ]*|[^ ]*\).*/\1/p" | tr '|' ' '
}

_lamina_flags() {
  "$1" --help 2>/dev/null | sed -n '/^  -/{s/^  //;s/  .*//;s/, /\n/g;p;}' |
    sed 's/^\(--[a-z-]*\).*/\1/;s/^\(-[^-]\).*/\1/' | sort -u
}

_lamina() {
  local program=${1/#\~/$HOME} word=$2 flag=$3 prefix='' choices
  if [[ $flag == = ]]; then # Bash splits --flag=value in three.
    flag=${COMP_WORDS[COMP_CWORD - 2]}
  elif [[ $word == -T* ]]; then
    flag=-T prefix=-T word=${word#-T}
  elif [[ $word == -* ]]; then
    flag=''
  fi
  if [[ $word == *,* ]]; then # compare takes lists.
    prefix=${word%,*}, word=${word##*,}
  fi

  case $flag in
    -T) choices=$(_lamina_listed "$program" Formats) ;;
    --?*) [[ $flag == *[^a-z-]* ]] || choices=$(_lamina_values "$program" "$flag") ;;
    *)
      if [[ $word == -* ]]; then
        choices=$(_lamina_flags "$program")
      elif ((COMP_CWORD == 1)) && [[ -n $word && -z $(compgen -f -- "$word") ]]; then
        choices='compare diff'
      fi ;;
  esac
  # With no reply, Bash offers the names of files.
  mapfile -t COMPREPLY < <(compgen -P "$prefix" -W "${choices-}" -- "$word")
  if [[ ${COMPREPLY[*]} == *- ]]; then compopt -o nospace; fi # A name must follow --limit-.
}

complete -o default -F _lamina lamina
