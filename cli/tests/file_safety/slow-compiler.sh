#!/bin/sh
# Stands in for GHC and Coq. It keeps making files, until its folder is gone.
case $1 in --numeric-version | -print-version) exec echo 9.9 ;; esac
[ "$MOCK_USES_TMPDIR" ] && mkdir "$TMPDIR/compiler$$"
: >"$MOCK_STARTED"
count=0
while [ $((count += 1)) -le 6000 ] && true >"made$count"; do sleep 0.01; done
