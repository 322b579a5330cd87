#!/usr/bin/env bash
# Runs the README's test command on JDK 17, and a parallel build of selected modules on JDK 25.
source "$(dirname "$0")/common.sh"

mvn --quiet clean
mvn --show-version verify

use_jdk 25
mvn --quiet clean
mvn --show-version -T2 -pl benchmarks -am verify
