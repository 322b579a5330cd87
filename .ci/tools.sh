# Finds the JDKs and Gradle. What is missing comes from conda-forge and is kept in the user's cache.

tools=${XDG_CACHE_HOME:-$HOME/.cache}/rangereducer-ci

# Installs the package $2 into $tools/$1. Other arguments go to micromamba.
install_tool() {
    command -v micromamba > /dev/null || fail "$2 is missing, and so is micromamba, which would install it"
    echo "Installing $2" >&2
    micromamba create --yes --quiet --prefix "$tools/$1" --override-channels --channel conda-forge "${@:2}" >&2
}

# Whether the folder $2 holds Java $1. conda-forge's Java 8 has no release file.
is_jdk() {
    if (($1 == 8)); then
        [[ -f $2/jre/lib/rt.jar && $("$2/bin/javac" -version 2>&1) == *"javac 1.8."* ]]
    else
        grep -qs "^JAVA_VERSION=\"$1[.\"]" "$2/release"
    fi
}

# Prints the home of an installed JDK $1, if there is one. A setting such as JAVA_17_HOME is tried first.
find_jdk() {
    local setting=JAVA_$1_HOME home
    for home in "${!setting:-}" "${JAVA_HOME:-}" /usr/lib/jvm/* "$tools/jdk-$1"{/lib/jvm,}; do
        if [[ -x $home/bin/javac ]] && is_jdk "$1" "$home"; then
            echo "$home"
            return
        fi
    done
}

use_jdk() {
    [[ -n $(find_jdk "$1") ]] || install_tool "jdk-$1" "openjdk=$1"
    JAVA_HOME=$(find_jdk "$1")
    [[ -n $JAVA_HOME ]] || fail "no JDK $1; set JAVA_$1_HOME"
    export JAVA_HOME PATH=$JAVA_HOME/bin:$PATH
}

use_gradle() {
    local version=9.3.1
    [[ -x $tools/gradle-$version/bin/gradle ]] || install_tool "gradle-$version" "gradle=$version" --no-deps
    export PATH=$tools/gradle-$version/bin:$PATH
}
