#!/usr/bin/env bash
# Builds and runs the Gradle consumer on each JDK, and checks that its builds are incremental.
source "$(dirname "$0")/common.sh"

shopt -s inherit_errexit
use_gradle
install_packages
export GRADLE_USER_HOME=$scratch/gradle-home

gradle() {
    command gradle --quiet --offline --no-daemon "-Dmaven.repo.local=$packages" "$@"
}

# Copies our packages alone into the new repository $packages, where they may be changed.
copy_packages() {
    packages=$1
    mkdir -p "$packages/io/github"
    cp -r "$repository/io/github/rangereducer" "$packages/io/github"
}

# Adds a method to a class that generated code calls and the interfaces do not mention.
change_runtime() {
    local chunks=io/github/rangereducer/support/Chunks.java work=$scratch/changed-runtime
    local runtime=("$packages"/io/github/rangereducer/rangereducer-runtime/*/*[0-9].jar)
    rm -rf "$work"
    mkdir "$work"
    git -C "$checkout" show "HEAD:runtime/src/main/java/$chunks" |
        sed '$s/}/public static void added() {}}/' > "$work/Chunks.java"
    javac --release 17 -cp "${runtime[0]}:$(echo "$repository"/org/jspecify/jspecify/*/*.jar | tr ' ' :)" \
        -d "$work/classes" "$work/Chunks.java"
    jar --update --file "${runtime[0]}" -C "$work/classes" .
}

# Runs the command in the arguments, compiles, and lists the files that the compiler wrote.
written_after() {
    touch "$scratch/before-edit"
    "$@"
    gradle compileJava >&2
    find build/classes build/generated -type f -newer "$scratch/before-edit" -printf '%f\n' | sort | xargs
}

for jdk in "${JDKS[@]}"; do
    use_jdk "$jdk"
    copy_consumer consumer-gradle "$scratch/jdk-$jdk"
    copy_packages "$scratch/packages-$jdk"
    cd "$scratch/jdk-$jdk"
    echo 'package example; class Unrelated { int before; }' > src/main/java/example/Unrelated.java
    echo 'package example; class Outer { @io.github.rangereducer.RangeReducer interface Nested {} }' \
        > src/main/java/example/Outer.java
    gradle run | expect_output

    written=$(written_after change_runtime)
    [[ $written == *DegreesImpl.class*Outer_NestedImpl.class* ]] || fail "changing the runtime wrote only: $written"
    [[ $written != *Degrees.class* ]] || fail "Gradle recompiled the interface, so its class file went untested"
    gradle run | expect_output

    written=$(written_after sed -i s/before/after/ src/main/java/example/Unrelated.java)
    [[ $written == Unrelated.class ]] || fail "editing an unrelated file wrote: $written"
    written=$(written_after sed -i s/360/400/ src/main/java/example/Degrees.java)
    [[ $written == *DegreesImpl.java* ]] || fail "editing the annotation wrote only: $written"
    echo "The Gradle consumer runs on JDK $jdk, and regenerates its reducers when it must, and only then."
done
