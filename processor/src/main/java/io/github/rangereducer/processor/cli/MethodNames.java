package io.github.rangereducer.processor.cli;

import io.github.rangereducer.processor.design.Capabilities;
import io.github.rangereducer.processor.logic.Operation;
import io.github.rangereducer.processor.period.Spelling;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.ITypeConverter;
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

    static final class Converter implements ITypeConverter<MethodNames> {
        @Override
        public MethodNames convert(String list) {
            Set<String> names = new HashSet<>();
            for (String word : list.split("[,;\\s]+", -1)) {
                if (!word.isEmpty()) {
                    names.add(named(word));
                }
            }
            return new MethodNames(names);
        }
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
