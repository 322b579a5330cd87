#!/usr/bin/env bash
# Builds the library's consumer outside the checkout, with that one dependency. On each JDK it then runs on the class
# path, as a module, as a single-file program and in jshell.
source "$(dirname "$0")/common.sh"

install_packages

for jdk in "${JDKS[@]}"; do
    use_jdk "$jdk"
    copy_consumer consumer-library "$scratch/jdk-$jdk"
    cd "$scratch/jdk-$jdk"
    mvn --quiet "-Dmaven.repo.local=$repository" compile \
        org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath -Dmdep.outputFile=jars
    jars=$(< jars)
    names=$(tr : '\n' < jars | sed 's|.*/||; s|-[0-9].*||' | sort | paste -sd' ')
    [[ $names == "rangereducer-library rangereducer-runtime" ]] || fail "the library brings in $names"

    main=src/main/java/example/Main.java
    java -cp "$jars:target/classes" example.Main | expect_output
    java -XX:-UseFMA -cp "$jars:target/classes" example.Main | expect_output
    java --module-path "$jars:target/classes" --module example/example.Main | expect_output
    # The library declares no need of the Vector API, so as a module it has to ask for it when it runs.
    vectors=(--add-modules jdk.incubator.vector -Drangereducer.vectors=true)
    java "${vectors[@]}" -cp "$jars:target/classes" example.Main 2> /dev/null | expect_output
    java "${vectors[@]}" --module-path "$jars:target/classes" --module example/example.Main 2> /dev/null | expect_output
    # Beside module-info.java, newer launchers would take the file for part of a module.
    sed '/^package /d' "$main" > Single.java
    java -cp "$jars" Single.java | expect_output
    printf '%s\n' '/open Single.java' 'Main.main(new String[0])' '/exit' > script.jsh
    jshell "-J-Djava.util.prefs.userRoot=$scratch" --class-path "$jars" script.jsh | expect_output
    echo "On JDK $jdk the library runs on the class path, as a module, from one source file and in jshell, with vectors and without."
done
