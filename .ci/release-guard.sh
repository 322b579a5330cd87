#!/usr/bin/env bash
# Holds the working tree, uncommitted changes included, to the promise that programs written from a release's manual
# rebuild and work. CONTRIBUTING.md lists the checks.
# A release is built from the history into target/releases, where it stays until "mvn clean".
source "$(dirname "$0")/common.sh"

guard=$checkout/.ci/guard
failures=()

entries() {
    grep -v '^#' "$guard/$1"
}

# Prints the guarded modules that the source tree $1 has.
artifacts_of() {
    local artifact
    for artifact in $(entries artifacts.txt); do
        [[ ! -f $1/$artifact/pom.xml ]] || echo "$artifact"
    done
}

# Prints the class path of a user of the built tree $1.
class_path_of() {
    local artifact
    for artifact in $(artifacts_of "$1"); do
        echo "$1/$artifact"/target/*.jar
    done | paste -sd:
}

build_tree() {
    (cd "$1" && mvn --quiet -Dmaven.test.skip -Dmaven.javadoc.skip -Dmaven.source.skip \
        -pl "$(artifacts_of "$1" | paste -sd,),processor" -am package)
}

build_release() {
    local tree=$checkout/target/releases/$1
    [[ ! -f $tree/built ]] || return 0
    git cat-file -e "$1" || fail "the history lacks the release $1; a shallow clone needs \"git fetch --unshallow\""
    rm -rf "$tree"
    mkdir -p "$tree"
    git archive "$1" | tar -x -C "$tree"
    build_tree "$tree"
    touch "$tree/built"
}

# A copy has no jar or class left from an earlier build.
build_working_tree() {
    mkdir "$1"
    git ls-files -z --cached --others --exclude-standard |
        tar -c --null --ignore-failed-read --warning=no-failed-read --files-from - | tar -x -C "$1"
    build_tree "$1"
}

# Compiles the folder $2 with the built tree $1, into $3/classes and $3/generated.
compile_programs() {
    mkdir -p "$3/generated"
    find "$2" -name '*.java' -print0 | xargs -0 javac -J-XX:+UseSerialGC -Xlint:all -Werror \
        -cp "$(class_path_of "$1")" -processorpath "$1"/processor/target/*.jar -s "$3/generated" -d "$3/classes"
}

# Compiles the programs of the release $2 with the built tree $1, into $3. Each line of their generate.txt adds a class.
build_programs() {
    local options
    mkdir -p "$3"
    cp -r "$guard/programs/$2" "$3/sources"
    if [[ -f $3/sources/generate.txt ]]; then
        while read -ra options; do
            java -jar "$1"/processor/target/*.jar generate "${options[@]}" --out "$3/sources" || return
        done < "$3/sources/generate.txt"
    fi
    compile_programs "$1" "$3/sources" "$3"
}

# Runs the programs compiled into $2 on the built tree $1, with each variant of fmaFallback.
run_programs() {
    local fma
    for fma in true false; do
        java "-Drangereducer.fma=$fma" -cp "$(class_path_of "$1"):$2/classes" legacy.Main || return
    done
}

prints_the_same() {
    run_programs "$current" "$work/rebuilt" > "$work/output.txt" && diff "$work/expected-output.txt" "$work/output.txt"
}

guard_java() {
    java -XX:+UseSerialGC -cp "$scratch/guard:$guard_tools:$(class_path_of "$current")" "$@"
}

# Compares the API of the jar $1, from the release being checked, with that of the jar $2.
keeps_api() {
    local is_new_major=false
    [[ ${current_version%%.*} == "${version%%.*}" ]] || is_new_major=true
    guard_java io.github.rangereducer.guard.ApiCheck \
        "$1" "$(class_path_of "$release")" "$2" "$(class_path_of "$current")" "$is_new_major"
}

keeps_generated_api() {
    jar --create --file "$work/released.jar" -C "$work/released/classes" . &&
        jar --create --file "$work/rebuilt.jar" -C "$work/rebuilt/classes" . &&
        keeps_api "$work/released.jar" "$work/rebuilt.jar"
}

# Runs the check named $1. A failure does not stop the others, so that one run shows all that broke.
check() {
    if "${@:2}"; then
        echo "ok: $version: $1"
    else
        echo "BROKEN: $version: $1"
        failures+=("$version: $1")
        return 1
    fi
}

check_artifacts() {
    local artifact
    for artifact in $(artifacts_of "$release"); do
        check "the $artifact keeps its API" \
            keeps_api "$release/$artifact"/target/*.jar "$current/$artifact"/target/*.jar || true
    done
}

check_programs() {
    build_programs "$current" "$version" "$work/rebuilt" &
    local rebuilding=$!
    build_programs "$release" "$version" "$work/released"
    run_programs "$release" "$work/released" > "$work/expected-output.txt"
    check "the programs compile silently with the new processor" wait "$rebuilding" || return 0
    check "rebuilt classes keep their API" keeps_generated_api || true
    check "rebuilt programs print the same" prints_the_same || true
}

# The reducers are judged once, against the tightest bounds that any release gave them.
check_reducers() {
    local folder=$scratch/reducers entry release class_paths=() version="every release"
    guard_java io.github.rangereducer.accuracy.GuardedReducers "$folder/sources"
    compile_programs "$current" "$folder/sources" "$folder/rebuilt" &
    local rebuilding=$!
    for entry in "${releases[@]}"; do
        release=$checkout/target/releases/${entry#* }
        compile_programs "$release" "$folder/sources" "$folder/${entry% *}"
        class_paths+=("$(class_path_of "$release"):$folder/${entry% *}/classes")
    done
    check "the reducers compile silently with the new processor" wait "$rebuilding" || return 0
    check "rebuilt reducers keep their promises and certificates" guard_java \
        io.github.rangereducer.accuracy.PromiseCheck "$folder/rebuilt" "$folder/${releases[0]% *}" "${class_paths[@]}" || true
}

current=$scratch/current
build_working_tree "$current" &
building=$!
trap 'wait; rm -rf "$scratch"' EXIT
mapfile -t releases < <(entries releases.txt)
for entry in "${releases[@]}"; do
    build_release "${entry#* }"
done
mvn --quiet --file "$guard/tools.xml" org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath \
    "-Dmdep.outputFile=$scratch/tools.classpath"
guard_tools=$(< "$scratch/tools.classpath")

# The oracle and its judges are the first release's, so that no later change to the tests can weaken them.
first=$checkout/target/releases/${releases[0]#* }
find "$guard/src" -name '*.java' -print0 | xargs -0 javac -proc:none -d "$scratch/guard" \
    -cp "$guard_tools:$(class_path_of "$first")" -sourcepath "$first/processor/src/test/java"
wait "$building" || fail "the working tree does not build"
current_version=$(sed -n 's/^version=//p' "$current/runtime/target/maven-archiver/pom.properties")

for entry in "${releases[@]}"; do
    version=${entry% *}
    release=$checkout/target/releases/${entry#* }
    work=$scratch/$version
    mkdir "$work"
    check_artifacts
    check_programs
done
check_reducers

((${#failures[@]} == 0)) || fail "the working tree breaks a release:$(printf '\n  %s' "${failures[@]}")"
echo "The working tree keeps the promises of every release."
