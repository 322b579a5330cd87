#!/usr/bin/env bash
# Builds and runs the Kotlin consumer, and checks the processor's hint where Kotlin hides a method's body from Java.
source "$(dirname "$0")/common.sh"

install_packages
copy_consumer consumer-kotlin "$scratch/kotlin"
cd "$scratch/kotlin"
# The compiler's daemon would outlive this step.
options=(--quiet "-Dmaven.repo.local=$repository" -Dkotlin.compiler.daemon=false)
mvn "${options[@]}" compile exec:java | expect_output

rm -r target
sed -i 's|</jvmTarget>|&<args><arg>-jvm-default=disable</arg></args>|' pom.xml
if mvn "${options[@]}" compile > "$scratch/output" 2>&1; then
    fail "the Kotlin consumer compiles without default methods"
fi
grep -q 'Kotlin hides that from Java' "$scratch/output" || fail "no hint in: $(cat "$scratch/output")"
echo "The Kotlin consumer runs, and without default methods is told why it cannot."
