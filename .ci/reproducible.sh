#!/usr/bin/env bash
# Builds the last commit twice, in different folders and time zones, and compares the published jars.
source "$(dirname "$0")/common.sh"

checksums() {
    (cd "$1" && sha256sum {runtime,processor,library}/target/{,attachments/}*.jar)
}

TZ=UTC build_clone "$scratch/first" package
TZ=Asia/Tokyo build_clone "$scratch/second" -T2 package

checksums "$scratch/first" | tee "$scratch/first.sha256"
checksums "$scratch/second" | diff "$scratch/first.sha256" - || fail "the two builds gave different jars"
echo "Both builds gave the same jars."
