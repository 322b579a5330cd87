package io.github.rangereducer.accuracy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A program for a child JVM, which prints a hash of the results of every method of some generated classes. */
final class Fingerprints {
    private Fingerprints() {}

    /** The arguments are a file of inputs, a number of rounds, and the classes. A line is printed when it is new. */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        double[] inputs = Files.readAllLines(Path.of(arguments[0])).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
        Set<String> seen = new HashSet<>();
        for (String name : Arrays.copyOfRange(arguments, 2, arguments.length)) {
            Calls calls = new Calls(Class.forName(name).getField("INSTANCE").get(null));
            for (int round = Integer.parseInt(arguments[1]); round > 0; round--) {
                of(name, calls, inputs).stream().filter(seen::add).forEach(System.out::println);
            }
        }
    }

    static List<String> of(String name, Calls calls, double[] inputs) {
        return Operation.offeredBy(calls).stream()
                .map(operation -> name + "." + operation + " " + Arrays.deepHashCode(operation.byScalar(calls, inputs))
                        + " " + Arrays.deepHashCode(operation.byArray(calls, inputs)))
                .toList();
    }
}
