package io.github.rangereducer.oracle;

import static io.github.rangereducer.oracle.InverseFunction.ACOS;
import static io.github.rangereducer.oracle.InverseFunction.ASIN;
import static io.github.rangereducer.oracle.InverseFunction.ATAN;
import static io.github.rangereducer.oracle.InverseFunction.ATAN2;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;

/** Calls that find faults in inverse functions. */
public final class InverseInputs {
    /** Kernels are least accurate where their rows end, and most rows end at a multiple of 1/128. */
    private static final int HALF_ROWS = 128;

    private static final Map<Binary, List<TrueInverse>> EDGES = new ConcurrentHashMap<>();

    private final Binary format;
    private final List<TrueInverse> calls = new ArrayList<>();

    private InverseInputs(Binary format) {
        this.format = format;
    }

    /** The edges, with so many random calls of each kind, and so many that are hard to round in this period. */
    public static List<InverseCase> cases(Modulus period, Binary format, int count) {
        InverseInputs inputs = new InverseInputs(format);
        inputs.calls.addAll(EDGES.computeIfAbsent(format, key -> new InverseInputs(format).edges()));
        SplittableRandom random = new SplittableRandom(period.text().hashCode());
        for (int i = 0; i < count; i++) {
            inputs.addRandom(random);
            inputs.addNearTie(period, random);
        }
        return inputs.calls.stream().map(call -> call.in(period, format)).toList();
    }

    /** Special values, axes, diagonals, the ends of rows and of the range, and the neighbours of each. */
    private List<TrueInverse> edges() {
        double least = Math.scalb(1.0, format.tinyExponent());
        double greatest = format.nextDown(Double.POSITIVE_INFINITY);
        double[] sizes = {
            0,
            least,
            3 * least,
            Math.scalb(1.0, format.minExponent()),
            0x1p-1000,
            0x1p-311,
            0x1p-257,
            0x1.8p-256,
            0x1p-256,
            0x1.8p-27,
            format.nextDown(0.5),
            0.5,
            format.nextUp(0.5),
            format.nextDown(1),
            1,
            format.nextUp(1),
            2,
            3,
            4,
            0x1.fp255,
            0x1p256,
            0x1p1000,
            greatest,
            Double.POSITIVE_INFINITY,
            Double.NaN
        };
        for (double y : sizes) {
            addSingle(y);
            addSingle(-y);
            for (double x : sizes) {
                for (int signs = 0; signs < 4; signs++) {
                    add(ATAN2, signs < 2 ? y : -y, signs % 2 == 0 ? x : -x);
                }
            }
        }
        for (int i = 1; i < HALF_ROWS; i++) {
            double end = (double) i / HALF_ROWS;
            for (double ratio : new double[] {format.nextDown(end), end, format.nextUp(end)}) {
                addSingle(ratio);
                addSingle(-ratio);
                addOctants(ratio * format.nextDown(2), format.nextDown(2));
            }
        }
        for (int bits = 2; bits <= format.precision(); bits++) {
            addSingle(1 - Math.scalb(1.0, -bits));
            addSingle(Math.scalb(3.0, -bits) - 1);
        }
        return calls;
    }

    private void addRandom(SplittableRandom random) {
        addSingle(random.nextDouble(-1, 1));
        addSingle(format.random(random, format.tinyExponent(), random.nextBoolean() ? 0 : format.maxExponent()));
        addSingle(Math.copySign(1 - Math.abs(format.random(random, -format.precision(), -2)), random.nextInt()));
        add(ATAN2, random.nextDouble(-1, 1), random.nextDouble(-1, 1));
        add(ATAN2, random.nextInt(-20, 21), random.nextInt(-20, 21));
        double x = format.random(random, format.tinyExponent(), format.maxExponent());
        add(ATAN2, x * format.random(random, -12, 12), x);
        add(ATAN2, format.random(random, format.tinyExponent(), format.maxExponent()), x);
    }

    /** A convergent of the tangent of a midpoint is a point whose angle is as near to that as one likes. */
    private void addNearTie(Modulus period, SplittableRandom random) {
        double turns = random.nextBoolean() ? random.nextDouble(0.5) : Math.abs(format.random(random, -12, -4));
        BigFloat below = BigFloat.of(format.round(period.length(BigFloat.of(turns))));
        BigFloat midpoint = below.plus(format.ulp(below).shift(-1));
        TrueTrig trig = new TrueTrig(period.inTurns(midpoint), 1);
        BigFloat cos = trig.value(TrigFunction.COS);
        BigInteger[] rests = {
            trig.value(TrigFunction.SIN).shift(150).floor(),
            cos.abs().shift(150).floor()
        };
        BigInteger[] y = {BigInteger.ZERO, BigInteger.ONE};
        BigInteger[] x = {BigInteger.ONE, BigInteger.ZERO};
        int bits = random.nextInt(format.precision() / 2 + 3, format.precision() + 1);
        while (rests[1].signum() > 0) {
            BigInteger[] division = rests[0].divideAndRemainder(rests[1]);
            BigInteger nextY = division[0].multiply(y[1]).add(y[0]);
            BigInteger nextX = division[0].multiply(x[1]).add(x[0]);
            if (nextY.max(nextX).bitLength() > bits) {
                break;
            }
            y = new BigInteger[] {y[1], nextY};
            x = new BigInteger[] {x[1], nextX};
            rests = new BigInteger[] {rests[1], division[1]};
        }
        add(ATAN2, y[1].doubleValue(), x[1].doubleValue() * cos.signum());
    }

    private void addOctants(double lesser, double greater) {
        add(ATAN2, lesser, greater);
        add(ATAN2, -greater, lesser);
        add(ATAN2, greater, -lesser);
        add(ATAN2, -lesser, -greater);
    }

    private void addSingle(double x) {
        for (InverseFunction function : List.of(ASIN, ACOS, ATAN)) {
            add(function, x);
        }
    }

    private void add(InverseFunction function, double... arguments) {
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = format.narrow(arguments[i]);
        }
        calls.add(new TrueInverse(function, arguments));
    }
}
