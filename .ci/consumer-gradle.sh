#!/usr/bin/env bash
# Builds and runs the Gradle consumer on each JDK, and checks that its builds are incremental.
source "$(dirname "$0")/common.sh"

use_gradle
install_packages
export GRADLE_USER_HOME=$scratch/gradle-home

gradle() {
    command gradle --quiet --offline --no-daemon "-Dmaven.repo.local=$repository" "$@"
}

# Changes the file $1 with the sed script $2, compiles, and lists the files that the compiler wrote.
written_after_edit() {
    touch "$scratch/before-edit"
    sed -i "$2" "src/main/java/example/$1"
    gradle compileJava >&2
    find build/classes build/generated -type f -newer "$scratch/before-edit" -printf '%f\n' | sort | xargs
}

for jdk in "${JDKS[@]}"; do
    use_jdk "$jdk"
    copy_consumer consumer-gradle "$scratch/jdk-$jdk"
    cd "$scratch/jdk-$jdk"
    echo 'package example; class Unrelated { int before; }' > src/main/java/example/Unrelated.java
    gradle run | expect_output

    written=$(written_after_edit Unrelated.java s/before/after/)
    [[ $written == Unrelated.class ]] || fail "editing an unrelated file wrote: $written"
    written=$(written_after_edit Degrees.java s/360/400/)
    [[ $written == *DegreesImpl.java* ]] || fail "editing the annotation wrote only: $written"
    echo "The Gradle consumer runs on JDK $jdk, and only an edit to its interface regenerates the reducer."
done
