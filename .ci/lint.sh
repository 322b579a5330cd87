#!/usr/bin/env bash
# Runs Error Prone, NullAway and the format check. "mvn spotless:apply" mends the format.
source "$(dirname "$0")/common.sh"

mvn -Plint
