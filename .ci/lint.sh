#!/usr/bin/env bash
# Runs Error Prone, NullAway and the format check. "mvn spotless:apply" mends the format.
source "$(dirname "$0")/common.sh"

mvn -Plint | tee "$scratch/output"
# The modules that use the Vector API cannot have javac fail on a warning, since it always warns of that.
! grep '^\[WARNING\].*\.java:' "$scratch/output" || fail "there are warnings"
