package io.github.rangereducer.processor.trig;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.table.Approximation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Waves with no table: a sine and a cosine by polynomials that cover an eighth or a quarter of the period each way. */
public final class PolynomialWaves implements Waves {
    private final Horner horner;
    private final Function<String, Wave> wave;

    private PolynomialWaves(Horner horner, Function<String, Wave> wave) {
        this.horner = horner;
        this.wave = wave;
    }

    /** The sine of the residual itself. The name is that of its constants. */
    public static Waves sine(Horner horner, String name, Approximation polynomial) {
        Wave sine = horner.odd(name, polynomial);
        return new PolynomialWaves(horner, suffix -> sine);
    }

    /** Its cosine likewise. */
    public static Waves cosine(Horner horner, String name, Approximation polynomial) {
        Wave cosine = Wave.fixed(horner.even(name, polynomial), Optional.empty());
        return new PolynomialWaves(horner, suffix -> cosine);
    }

    /** Waves at multiples of a quarter period, where one of the sine S and the cosine D is 0, and the other 1 or -1. */
    public static Waves atQuarters(Arithmetic arithmetic, String kernel, Approximation odd, Approximation even) {
        Arithmetic math = arithmetic.in(kernel);
        Horner horner = new Horner(math, odd, true);
        List<Node> sine = horner.odd("SIN", odd).parts(math);
        List<Node> cosine = horner.even("COS", even);
        return new PolynomialWaves(horner, suffix -> {
            Node s = Node.input(odd.type(), "s" + suffix);
            Node d = Node.input(odd.type(), "d" + suffix);
            List<Node> value = new ArrayList<>();
            for (int j = 0; j < sine.size(); j++) {
                String name = sine.size() == 1 ? "value" : j == 0 ? "hi" : "lo";
                value.add(math.let(name + suffix, QuarterPoint.mix(math, s, cosine.get(j), d, sine.get(j))));
            }
            return new Wave(List.of(s), List.of(d), value, Optional.empty(), Optional.empty());
        });
    }

    @Override
    public Pair residual() {
        return horner.residual();
    }

    @Override
    public Node square() {
        return horner.square();
    }

    @Override
    public Wave at(String suffix) {
        return wave.apply(suffix);
    }
}
