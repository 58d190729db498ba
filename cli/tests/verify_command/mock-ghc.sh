#!/bin/sh
# Stands in for GHC. It gives each module the reply that MOCK_REPLY names, in GHC's format.
[ "$1" = --numeric-version ] && exec echo 9.9
# What it is given is added to the folder MOCK_LOG.
if [ -n "$MOCK_LOG" ]; then
  echo " $* " >>"$MOCK_LOG/arguments"
  ls -A >>"$MOCK_LOG/files"
  for file in *.hs; do [ "$file" = Prelude.hs ] || cat "$file" >>"$MOCK_LOG/modules"; done
fi
# As GHCi, it prints what it is asked to, and no types.
case " $* " in *' --interactive '*) exec sed -n 's/^Prelude.putStrLn "\(.*\)"$/\1/p' ;; esac
for file in M*.hs; do
  reply=$MOCK_REPLY
  if [ "$reply" = no-guards ]; then
    if grep -q ' | ' "$file"; then reply=untypable; else reply='Bool -> Bool'; fi
  fi
  case $reply in
    untypable) printf '\n%s:3:1: warning: [-Wdeferred-type-errors]\n    No.\n' "$file" >&2 ;;
    mismatch) printf '\n%s:3:1: error:\n    * Couldn'"'"'t match type\n' "$file" >&2 ;;
    unread) printf '\n%s:3:1: error: parse error\n' "$file" >&2 ;;
    crash) echo 'out of memory' >&2 && exit 251 ;;
    *) printf 'TYPE SIGNATURES\n  v0 ::\n    %s\n  f :: %s\n' "$reply" "$reply" >"${file%.hs}.dump-types" ;;
  esac
done
