#!/usr/bin/env bash
# Usage: manual-page.sh PROGRAM OUTPUT. Makes the compressed man page from the program's own help.
set -euo pipefail
program=$1

as_roff() {
  sed -E -e 's/\\/\\e/g; s/-/\\-/g; s/\|/|\\:/g' -e "s/'/\\\\(aq/g; s/\`/\\\\(ga/g; s/\\^/\\\\(ha/g" \
    -e '/^$/d; /^Usage: /{s/^Usage: /.PP\n.B /; b}' \
    -e '/^[A-Z][a-z ]*:$/{s/^/.PP\n/; b}' \
    -e '/^  kleene /{s/^  /.IP "" 4\n/; b}' \
    -e '/^  [^ ]/{s/^  /.TP\n.B /; s/  +/\n\\\&/; b}' \
    -e 's/^ */\\\&/'
}

{
  printf '%s\n' '.\" -*- coding: UTF-8 -*-' ".TH KLEENE 1 \"\" \"$("$program" --version)\"" .ad\ l .nh \
    '.SH NAME' 'kleene \- least solutions, countermodels and proofs in Kleene algebra' \
    '.SH SYNOPSIS' '.B kleene' 'COMMAND [OPTIONS]' '.SH COMMANDS'
  for command in $("$program" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\).*/\1/p'); do
    echo ".SS $command"
    "$program" "$command" --help | as_roff
  done
  printf '%s\n' '.SH EXIT STATUS' .TP 0 'Done, or the claim holds.' .TP 1 'The claim fails, or the proof is rejected.' \
    .TP 2 'Bad input or usage, or the result could not be written.' .TP 3 'No answer within the limits.' \
    '.SH SEE ALSO' 'The manual, with the notation and the file formats, is installed under share/doc/kleene.'
} | gzip -9n >"$2"
