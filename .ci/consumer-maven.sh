#!/usr/bin/env bash
# Builds and runs the Maven consumer outside the checkout, from freshly installed packages, on each JDK.
source "$(dirname "$0")/common.sh"

install_packages

for jdk in "${JDKS[@]}"; do
    use_jdk "$jdk"
    copy_consumer consumer-maven "$scratch/jdk-$jdk"
    cd "$scratch/jdk-$jdk"
    mvn --quiet "-Dmaven.repo.local=$repository" compile exec:java | expect_output
    echo "The Maven consumer runs on JDK $jdk."
done
