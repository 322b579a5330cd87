# Sourced by every step. It selects JDK 17, moves to the checkout and makes a scratch folder outside it.
set -euo pipefail

cd "$(dirname "${BASH_SOURCE[0]}")/.."
checkout=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

JDKS=(17 25)

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

mvn() {
    command mvn --batch-mode --no-transfer-progress "$@"
}

# Clones the last commit into the folder $1 and runs Maven there with the other arguments.
build_clone() {
    git -c advice.detachedHead=false clone --quiet "file://$checkout" "$1"
    (cd "$1" && mvn --quiet -DskipTests "${@:2}")
}

# Installs the last commit into a new Maven repository, $repository, so that no older package can stand in for it.
# The steps of one .ci/run share the repository, so none may change our packages in it.
install_packages() {
    local home=${RANGEREDUCER_CI_SHARED:-$scratch}
    repository=$home/repository
    [[ ! -f $home/installed ]] || return 0
    build_clone "$scratch/clone" "-Dmaven.repo.local=$repository" install
    rm -rf "$scratch/clone"
    touch "$home/installed"
}

# Copies the committed files of the sample build $1 into the new folder $2.
copy_consumer() {
    mkdir "$2"
    git -C "$checkout" archive "HEAD:examples/$1" | tar -x -C "$2"
}

# Compares standard input with the current consumer's expected output. Some Maven builds print colour resets regardless.
expect_output() {
    sed 's/\x1b\[0m//g' | diff expected-output.txt - || fail "the consumer in $PWD printed something else"
}

source .ci/tools.sh
use_jdk 17
