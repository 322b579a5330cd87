package io.github.rangereducer.examples.comparison;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.rangereducer.examples.benchmarks.Workload;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.reflect.Method;
import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds each subject's largest error, by running the very loop that is timed on the hard inputs. */
final class ErrorProbe {
    private static final Pattern LINE = Pattern.compile("^ulps (\\w+) (\\S+)$", Pattern.MULTILINE);

    /** The Vector API calls Math.sin until C2 has compiled it, and only then its own, different, routine. */
    private static final int PASSES_UNTIL_COMPILED = 1_000;

    private final double[] inputs;
    private final Judge judge;

    ErrorProbe(double[] inputs, boolean isFloat) {
        this.inputs = inputs.clone();
        this.judge = new Judge(isFloat);
    }

    /** Returns the largest errors in ulps. The peers differ between JDKs, so this starts the one that is asked for. */
    static Map<Subject, Double> runOn(Jdk jdk) throws IOException {
        Process probe = new ProcessBuilder(
                        jdk.java().toString(),
                        "-Xbatch",
                        Workload.OPEN_JAVA_LANG,
                        Workload.ADD_VECTOR_API,
                        "-cp",
                        System.getProperty("java.class.path"),
                        ErrorProbe.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(probe.getInputStream().readAllBytes(), UTF_8);
        try {
            if (probe.waitFor() != 0) {
                throw new IOException("Cannot measure the errors on " + jdk.label() + ":\n" + output.strip());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while measuring the errors.");
        }
        Map<Subject, Double> errors = new EnumMap<>(Subject.class);
        for (Matcher line = LINE.matcher(output); line.find(); ) {
            errors.put(Subject.valueOf(line.group(1)), Double.valueOf(line.group(2)));
        }
        return errors;
    }

    public static void main(String[] args) throws ReflectiveOperationException {
        ErrorProbe doubles = new ErrorProbe(HardInputs.doubles(), /* isFloat= */ false);
        ErrorProbe floats = new ErrorProbe(HardInputs.floats(), /* isFloat= */ true);
        for (Subject subject : Subject.values()) {
            if (subject.existsOn(Runtime.version())) {
                ErrorProbe probe = subject.isFloat() ? floats : doubles;
                System.out.println("ulps " + subject + " " + probe.largestError(subject));
            }
        }
    }

    double largestError(Subject subject) throws ReflectiveOperationException {
        Workload workload = subject.workload().getConstructor().newInstance();
        Method loop = subject.workload().getMethod(subject.method());
        workload.load(inputs);
        int passes = subject == Subject.VECTOR_SIN ? PASSES_UNTIL_COMPILED : 1;
        for (int pass = 0; pass < passes; pass++) {
            loop.invoke(workload);
        }
        double largest = 0;
        for (int i = 0; i < inputs.length; i++) {
            largest = Math.max(largest, judge.ulps(subject.quantity(), inputs[i], workload.output(i)));
        }
        return largest;
    }
}
