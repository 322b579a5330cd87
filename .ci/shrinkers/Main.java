package shrunk;

import io.github.rangereducer.Periodic;
import io.github.rangereducer.RangeReducer;
import io.github.rangereducer.library.Periods;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Prints results of the library and of a generated class, from their fast, accurate and array paths. */
public final class Main {
    private Main() {}

    @RangeReducer(period = "ln(2)", fmaFallback = true)
    interface Octaves extends Periodic {}

    public static void main(String[] args) throws IOException, ClassNotFoundException {
        double[] x = IntStream.range(-1000, 1000)
                .mapToDouble(i -> Math.scalb(45.0 * i, i))
                .toArray();
        for (Periodic period : List.of(Main_OctavesImpl.INSTANCE, Periods.degrees(), Periods.ofRatio(44_100, 440))) {
            double[] out = new double[x.length];
            period.sin(x, out);
            System.out.println(Arrays.hashCode(out));
            period.mod(x, out);
            System.out.println(Arrays.hashCode(out));
            period.fillCosSin(Long.MIN_VALUE, 0.1, out, 0, out.length / 2);
            System.out.println(Arrays.hashCode(out));
            System.out.println(period.tan(1e22, 0.1) + " " + period.fraction(Long.MAX_VALUE));

            Periodic copy = (Periodic) copyOf(period);
            System.out.println((copy == period) + " " + copy.equals(period) + " " + copy.cos(1e300));
        }
        System.out.println(Periods.floatDegrees().cos(1e30f));
    }

    private static Object copyOf(Object value) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            return in.readObject();
        }
    }
}
