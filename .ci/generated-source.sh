#!/usr/bin/env bash
# Compiles a named module with only our two jars on each JDK. It must be silent and give the same source.
source "$(dirname "$0")/common.sh"

mvn --quiet -DskipTests -pl processor -am package

for jdk in "${JDKS[@]}"; do
    use_jdk "$jdk"
    mkdir -p "$scratch/source-$jdk"
    javac -Xlint:all -Werror --module-path runtime/target/*.jar -processorpath processor/target/*.jar \
        -s "$scratch/source-$jdk" -d "$scratch/classes-$jdk" \
        .ci/reducers/module-info.java .ci/reducers/reducers/*.java 2>&1 | tee "$scratch/output"
    [[ ! -s $scratch/output ]] || fail "javac $jdk was not silent"
done

declared=$(grep -c '^ *@RangeReducer' .ci/reducers/reducers/Variants.java)
generated=$(find "$scratch/source-17" -name '*Impl.java' | wc -l)
((generated == declared)) || fail "$declared interfaces gave $generated classes"
diff -r "$scratch/source-17" "$scratch/source-25" || fail "the generated source depends on the JDK"
echo "JDK 17 and 25 generate the same $generated files."
