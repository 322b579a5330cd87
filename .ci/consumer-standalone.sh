#!/usr/bin/env bash
# Builds the standalone consumer for Java 8 and Android API 26, and runs it on Java 8 with none of our jars. Then does
# the same with a class from the command line, which Java 8's own compiler builds.
source "$(dirname "$0")/common.sh"

install_packages

for jdk in "${JDKS[@]}"; do
    use_jdk "$jdk"
    copy_consumer consumer-standalone "$scratch/jdk-$jdk"
    cd "$scratch/jdk-$jdk"
    mvn --quiet "-Dmaven.repo.local=$repository" compile
    for runner in "$jdk" 8; do
        use_jdk "$runner"
        java -cp target/classes example.Main | expect_output
    done
    echo "Built by JDK $jdk, the standalone consumer passes Animal Sniffer and runs alone on Java $jdk and 8."
done

use_jdk 17
java -jar "$repository"/io/github/rangereducer/rangereducer-processor/*/*[0-9].jar generate --class example.Degrees \
    --period 360 --fma=false --methods sin,mod --arrays --release 8 --out "$scratch/vendored"
sed '/DegreesImpl/d; s/degrees\./Degrees./' src/main/java/example/Main.java > "$scratch/vendored/example/Main.java"
use_jdk 8
javac -Xlint:all -Werror "$scratch"/vendored/example/*.java
java -cp "$scratch/vendored" example.Main | expect_output
echo "Java 8 compiles and runs a class from the command line."
