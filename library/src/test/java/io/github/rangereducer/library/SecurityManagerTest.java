package io.github.rangereducer.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

/** Under the default policy, which grants our jars nothing. Java 24 has no security manager. */
@EnabledForJreRange(max = JRE.JAVA_23)
class SecurityManagerTest {
    /** Calls every method of several periods, and prints the results. */
    static final class Tour {
        private static final int LENGTH = 100;

        private Tour() {}

        public static void main(String[] args) throws ReflectiveOperationException {
            visit(Periods.degrees(), "degrees");
            visit(Periods.floatRadians(), "floatRadians");
            visit(Periods.ofAngularFrequency(0.1), "degrees");
        }

        private static void visit(Object period, String factoryOfItsType) throws ReflectiveOperationException {
            Method[] methods =
                    Periods.class.getMethod(factoryOfItsType).getReturnType().getMethods();
            Arrays.sort(methods, Comparator.comparing(Method::toString));
            for (Method method : methods) {
                Object[] arguments = Arrays.stream(method.getParameterTypes())
                        .map(Tour::argument)
                        .toArray();
                // A last int is a count or the end of a range.
                if (arguments.length > 0 && arguments[arguments.length - 1] instanceof Integer) {
                    arguments[arguments.length - 1] = LENGTH / 2;
                }
                Object result = method.invoke(period, arguments);
                System.out.println(method.getName() + " " + result + " " + Arrays.deepHashCode(arguments));
            }
        }

        private static Object argument(Class<?> type) {
            if (type.isArray()) {
                Object array = Array.newInstance(type.getComponentType(), LENGTH);
                for (int i = 0; i < LENGTH; i++) {
                    Array.setByte(array, i, (byte) i);
                }
                return array;
            }
            // Reflection widens a short to any of the other types.
            return type == int.class ? (Object) 0 : (Object) (short) 12_345;
        }
    }

    @Test
    void everyMethodGivesTheSameResults() throws IOException, InterruptedException {
        assertEquals(tour(), tour("-Djava.security.manager"));
    }

    private static List<String> tour(String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Tour.class.getName()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), output);
        return output.lines().filter(line -> !line.startsWith("WARNING")).toList();
    }
}
