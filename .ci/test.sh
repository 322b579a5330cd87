#!/usr/bin/env bash
# Runs the README's test command on JDK 17, then with the broad sweeps, and those in a parallel build on JDK 25.
# With the sweeps, the library's accuracy tests run on the Vector API too.
source "$(dirname "$0")/common.sh"

mvn --quiet clean
mvn --show-version verify
mvn -Pbroad -Dvectors.skip=false -pl library -am verify

use_jdk 25
mvn --quiet clean
mvn --show-version -Pbroad -Dvectors.skip=false -T2 -pl benchmarks -am verify
