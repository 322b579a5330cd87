package io.github.rangereducer.processor.cli;

import io.github.rangereducer.processor.certify.Capabilities;
import io.github.rangereducer.processor.logic.Operation;
import io.github.rangereducer.processor.period.Spelling;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.TypeConversionException;

/** One word of the command line that names methods, with commas or spaces between them. */
record MethodNames(Set<String> names) {
    /** What {@code generate} can be asked for. */
    static final class All implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return list().iterator();
        }

        static List<String> list() {
            return Capabilities.OPERATIONS.stream().map(Operation::name).toList();
        }
    }

    static MethodNames of(String list) {
        return new MethodNames(Stream.of(list.split("[,;\\s]+"))
                .filter(word -> !word.isEmpty())
                .map(MethodNames::named)
                .collect(Collectors.toSet()));
    }

    private static String named(String word) {
        List<String> names = All.list();
        for (String name : names) {
            if (Converters.folded(word).equals(Converters.folded(name))) {
                return name;
            }
        }
        throw new TypeConversionException("'" + word + "' is not one of " + String.join(", ", names) + "."
                + Spelling.nearest(word, names)
                        .map(name -> " Did you mean " + name + "?")
                        .orElse(""));
    }
}
