#!/usr/bin/env bash
# Shrinks, optimises and obfuscates a program with R8 and with ProGuard. It has no rule about our jars but their own, and
# must print the same afterwards.
source "$(dirname "$0")/common.sh"

install_packages
group=$repository/io/github/rangereducer
runtime=$(echo "$group"/rangereducer-runtime/*/*[0-9].jar)
library=$(echo "$group"/rangereducer-library/*/*[0-9].jar)
mvn --quiet --file .ci/shrinkers/tools.xml org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath \
    "-Dmdep.outputFile=$scratch/tools.classpath"

cd "$scratch"
javac -cp "$runtime:$library" -processorpath "$group"/rangereducer-processor/*/*[0-9].jar -d classes \
    "$checkout/.ci/shrinkers/Main.java"
jar --create --file program.jar -C classes .
java -cp "program.jar:$runtime:$library" shrunk.Main > expected-output.txt
echo '-keep class shrunk.Main { public static void main(java.lang.String[]); }' > main.pro

java -cp "$(< tools.classpath)" com.android.tools.r8.R8 --classfile --lib "$JAVA_HOME" --pg-conf main.pro \
    --output r8.jar program.jar "$runtime" "$library"

# ProGuard's command line does not look for rules in a jar.
jar --extract --file "$runtime" META-INF/proguard/rangereducer-runtime.pro
java -cp "$(< tools.classpath)" proguard.ProGuard @main.pro @META-INF/proguard/rangereducer-runtime.pro -dontnote \
    -injars "program.jar:$runtime(io/**):$library(io/**)" -outjars proguard.jar \
    -libraryjars "$JAVA_HOME/jmods/java.base.jmod(!**.jar;!module-info.class)"

for shrinker in r8 proguard; do
    for fma in true false; do
        java "-Drangereducer.fma=$fma" -cp "$shrinker.jar" shrunk.Main | expect_output
    done
done
echo "A program prints the same after R8 and after ProGuard."
