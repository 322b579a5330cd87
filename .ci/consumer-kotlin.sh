#!/usr/bin/env bash
# Builds and runs the Kotlin consumer, and checks that the processor names the compiler flag where it is left out.
source "$(dirname "$0")/common.sh"

install_packages
copy_consumer consumer-kotlin "$scratch/kotlin"
cd "$scratch/kotlin"
mvn --quiet "-Dmaven.repo.local=$repository" compile exec:java | expect_output

rm -r target
sed -i '/jvm-default/d' pom.xml
if mvn --quiet "-Dmaven.repo.local=$repository" compile > "$scratch/output" 2>&1; then
    fail "the Kotlin consumer no longer needs its flag"
fi
grep -q -- 'needs the compiler flag -Xjvm-default=all' "$scratch/output" || fail "no hint in: $(cat "$scratch/output")"
echo "The Kotlin consumer runs, and without its flag is told to add it."
