package io.github.rangereducer.accuracy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A program for a child JVM, which prints a hash of the results of every method of some generated classes. */
final class Fingerprints {
    private Fingerprints() {}

    /** The arguments are a file with an array on each line, a number of rounds, and the classes. Only new hashes print. */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        List<double[]> inputs = Files.readAllLines(Path.of(arguments[0])).stream()
                .map(line -> Arrays.stream(line.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        Set<String> seen = new HashSet<>();
        for (String name : Arrays.copyOfRange(arguments, 2, arguments.length)) {
            Calls calls = new Calls(Class.forName(name).getField("INSTANCE").get(null));
            for (int round = Integer.parseInt(arguments[1]); round > 0; round--) {
                of(name, calls, inputs).stream().filter(seen::add).forEach(System.out::println);
            }
        }
    }

    static List<String> of(String name, Calls calls, List<double[]> inputs) {
        List<String> lines = new ArrayList<>();
        for (Operation operation : Operation.offeredBy(calls)) {
            for (int i = 0; i < inputs.size(); i++) {
                int scalar = Arrays.deepHashCode(operation.byScalar(calls, inputs.get(i)));
                int array = Arrays.deepHashCode(operation.byArray(calls, inputs.get(i)));
                lines.add(name + "." + operation + " on array " + i + ": " + scalar + " " + array);
            }
        }
        return lines;
    }
}
