# shellcheck shell=bash
# Bash completion for kleene. It reads the program's own help, and so follows every change to it.

_kleene() {
  local program=${COMP_WORDS[0]} current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} words
  if ((COMP_CWORD == 1)); then
    words=$("$program" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\).*/\1/p')
  elif [[ $current == -* ]]; then
    words=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null | sed -n 's/^  \(-.,\)\?\(--[a-z-]*\).*/\2/p')
  elif [[ $previous =~ ^--[a-z-]+$ ]]; then
    words=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null | sed -n "s/^  $previous \([a-z|]*|[a-z]*\).*/\1/p")
  fi
  mapfile -t COMPREPLY < <(compgen -W "${words//|/ }" -- "$current")
}
complete -o default -F _kleene kleene
