#!/usr/bin/env bash
# Checks that the installed packages are complete and bring no other library into a build.
source "$(dirname "$0")/common.sh"

install_packages
group=$repository/io/github/rangereducer

for module in runtime processor library; do
    for kind in sources javadoc; do
        compgen -G "$group/rangereducer-$module/*/*-$kind.jar" > /dev/null || fail "the $module has no $kind jar"
    done
    for jar in "$group/rangereducer-$module"/*/*{[0-9],-sources}.jar; do
        [[ -n $(jar --list --file "$jar" META-INF/LICENSE) ]] || fail "$jar lacks the licence"
    done
    mvn --quiet --file "$group/rangereducer-$module"/*/*.pom "-Dmaven.repo.local=$repository" \
        org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath \
        -DincludeScope=runtime "-Dmdep.outputFile=$scratch/$module.classpath"
    [[ $module == library || -z $(cat "$scratch/$module.classpath") ]] || fail "the $module's POM brings in $(cat "$scratch/$module.classpath")"
done

jar --list --file "$group"/rangereducer-processor/*/*[0-9].jar > "$scratch/entries"
for entry in NOTICE licenses/apfloat.txt gradle/incremental.annotation.processors \
    services/javax.annotation.processing.Processor; do
    grep -qxF "META-INF/$entry" "$scratch/entries" || fail "the processor jar lacks META-INF/$entry"
done
if grep '\.class$' "$scratch/entries" | grep -v '^io/github/rangereducer/processor/'; then
    fail "these classes in the processor jar are not relocated"
fi
java -jar "$group"/rangereducer-processor/*/*[0-9].jar generate --class A --methods sin > /dev/null ||
    fail "the processor jar alone cannot generate a class"
echo "The packages are complete and leak nothing."
