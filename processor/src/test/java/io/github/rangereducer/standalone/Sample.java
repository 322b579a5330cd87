package io.github.rangereducer.standalone;

import io.github.rangereducer.DoubleInverseTrig;
import io.github.rangereducer.FloatInverseTrig;
import io.github.rangereducer.FloatReducer;
import io.github.rangereducer.WideFloatTrig;
import io.github.rangereducer.WideReducer;
import io.github.rangereducer.WideTrig;
import io.github.rangereducer.integration.Demo;
import io.github.rangereducer.testing.Source;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A random configuration and some of its methods, to generate in the ordinary way, standalone, and by command. */
record Sample(int number, int release, double period, Map<String, String> attributes, List<Method> methods) {
    private static final List<Map.Entry<String, Double>> PERIODS = List.of(
            Map.entry("2*pi", 2 * Math.PI),
            Map.entry("360", 360.0),
            Map.entry("ln(2)", Math.log(2)),
            Map.entry("44100/440", 44100.0 / 440),
            Map.entry("2", 2.0),
            Map.entry("86400e3", 86400e3),
            Map.entry("sqrt(2)/1000", Math.sqrt(2) / 1000));

    static Sample withSomeMethods(int number, Random random) {
        return draw(number, random, random.nextInt(3) == 0, size -> 1 + random.nextInt(6));
    }

    /** The first three are in binary64, one for each release, the next three in binary32, and so on. */
    static Sample withEveryMethod(int number, Random random) {
        return draw(number, random, number / 3 % 2 == 1, size -> size);
    }

    private static Sample draw(int number, Random random, boolean isFloat, IntUnaryOperator count) {
        int release = List.of(8, 11, 17).get(number % 3);
        Map.Entry<String, Double> period = PERIODS.get(number % PERIODS.size());
        Map<String, String> attributes = new TreeMap<>(Map.of("period", '"' + period.getKey() + '"'));
        attributes.put("format", isFloat ? "BINARY32" : "BINARY64");
        if (release == 8 || random.nextInt(4) == 0) {
            attributes.put("fma", "false");
        } else if (random.nextInt(3) == 0) {
            attributes.put("fmaFallback", "true");
        }
        switch (random.nextInt(7)) {
            case 0 -> attributes.put("rounding", "FAITHFUL");
            case 1 -> attributes.putAll(Map.of("limbs", isFloat ? "2" : "3", "budget", "FAST_PATH"));
            case 2 -> attributes.put("n", isFloat ? "4" : "8");
            case 3 -> attributes.putAll(Map.of("m", "4", "layout", "NORMALIZED"));
            case 4 -> attributes.putAll(Map.of("n", "1", "rounding", random.nextBoolean() ? "CORRECT" : "FAITHFUL"));
            default -> {}
        }
        List<Method> all = new ArrayList<>(interfaces(isFloat).stream()
                .flatMap(type -> Stream.of(type.getMethods()))
                .filter(method -> method.getParameterCount() > 0)
                .distinct()
                .sorted(Comparator.comparing(Method::toString))
                .toList());
        Collections.shuffle(all, random);
        return new Sample(number, release, period.getValue(), attributes, all.subList(0, count.applyAsInt(all.size())));
    }

    private static List<Class<?>> interfaces(boolean isFloat) {
        return isFloat
                ? List.of(FloatReducer.class, WideFloatTrig.class, FloatInverseTrig.class)
                : List.of(WideReducer.class, WideTrig.class, DoubleInverseTrig.class);
    }

    String ordinaryName() {
        return "demo.Ordinary" + number;
    }

    String standaloneName() {
        return "demo.Standalone" + number;
    }

    String staticName() {
        return "demo.Static" + number;
    }

    /** It has every method, so that it also shows that a method's bits do not depend on its company. */
    Source ordinary() {
        String parents = interfaces(attributes.containsValue("BINARY32")).stream()
                .map(Class::getName)
                .collect(Collectors.joining(", "));
        return Demo.file(
                ordinaryName(), annotation("") + "public interface Ordinary" + number + " extends " + parents + " {}");
    }

    Source standalone() {
        String body = methods.stream().map(Sample::declaration).distinct().collect(Collectors.joining());
        return Demo.file(
                standaloneName(),
                annotation(", standalone = true") + "public interface Standalone" + number + " {" + body + "}");
    }

    List<String> command() {
        List<String> words = new ArrayList<>(List.of("generate", "--class", staticName(), "--release=" + release));
        attributes.forEach((name, value) -> words.add(
                "--" + name.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT) + "=" + value.replace("\"", "")));
        words.add("--methods=" + methods.stream().map(Method::getName).collect(Collectors.joining(",")));
        if (methods.stream().anyMatch(method -> method.getParameterTypes()[0].isArray())) {
            words.add("--arrays");
        }
        if (methods.stream().anyMatch(method -> method.getParameterTypes()[0] == long.class)) {
            words.add("--wide");
        }
        return words;
    }

    private String annotation(String more) {
        return attributes.entrySet().stream()
                .map(Object::toString)
                .collect(Collectors.joining(", ", "@RangeReducer(", more + ") "));
    }

    /** A method that returns a record is declared in the form that takes an array for it. */
    private static String declaration(Method method) {
        List<String> parameters = new ArrayList<>();
        for (Class<?> type : method.getParameterTypes()) {
            parameters.add(type.getSimpleName() + " p" + parameters.size());
        }
        Class<?> result = method.getReturnType();
        String returns = result.getSimpleName();
        if (result.isRecord()) {
            parameters.add(result.getRecordComponents()[1].getType() + "[] parts");
            returns = returns.endsWith("Reduction") ? "int" : "void";
        }
        return returns + " " + method.getName() + "(" + String.join(", ", parameters) + ");";
    }

    @Override
    public String toString() {
        return String.join(" ", command());
    }
}
