package io.github.rangereducer.processor.trig.contract;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Accuracy;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Argument.Form;
import io.github.rangereducer.processor.logic.Attempt;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Guard;
import io.github.rangereducer.processor.logic.Meaning;
import io.github.rangereducer.processor.logic.Plumbing;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.logic.Result;
import io.github.rangereducer.processor.reduce.contract.ShortReduction;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.table.SineTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The meanings of sin, cos and tan, and the values of them that need no kernel. */
public final class Functions extends Contract {
    private final Node quarter;
    private final Meaning sin;
    private final Meaning cos;
    private final Meaning anySine;
    private final Meaning tan;
    private final Meaning sinCos;
    private final SineTable table;

    /** The variants share one table. */
    private record Shared(SineTable table) {}

    private Functions(Context context) throws Unproved, Refusal {
        super(context);
        quarter = Node.constant("QUARTER", 1 << (spec.n() - 1), "The steps in a quarter period.");
        sin = meaning("sine", List.of(Plumbing.integer(0)), Optional.of("sin"));
        cos = meaning("sine", List.of(quarter), Optional.of("cos"));
        anySine = meaning("sine", List.of(Node.input(Type.INT, "turn")), Optional.empty());
        tan = meaning("tan");
        sinCos = meaningOfBoth("sinCos", sin, cos);
        table = context.shared(Shared.class, each -> new Shared(SineTable.of(spec)))
                .table();
    }

    public static Functions of(Context context) throws Unproved, Refusal {
        return context.once(Functions.class, Functions::new);
    }

    public Meaning sin() {
        return sin;
    }

    public Meaning cos() {
        return cos;
    }

    /** The sine after a turn, which a routine takes: no steps for sin, and a quarter period for cos. */
    public Meaning anySine() {
        return anySine;
    }

    public Meaning tan() {
        return tan;
    }

    public Meaning sinCos() {
        return sinCos;
    }

    public SineTable table() {
        return table;
    }

    Node quarter() {
        return quarter;
    }

    private Node turn(Meaning sine) {
        require(List.of(sin, cos, anySine).contains(sine), "only a sine has a turn");
        return sine.uniforms().get(0);
    }

    /** The steps to the angle whose sine is meant. */
    Node turned(Node k, Meaning sine) {
        return sine.equals(sin) ? k : k.plus(turn(sine));
    }

    /** Whether so many steps are a whole number of half periods. */
    Node isAtZero(Node k) {
        return Plumbing.isZero(k.with(Op.BIT_AND, 2 * quarter.value() - 1));
    }

    /** Whether they are a whole number of quarter periods. */
    Node isAtAxis(Node k) {
        return Plumbing.isZero(k.with(Op.BIT_AND, quarter.value() - 1));
    }

    /** The first value for sin, and the second for cos. */
    Node either(Meaning sine, Node ofSin, Node ofCos) {
        Node turn = turn(sine);
        return sine.equals(anySine)
                ? Node.select(Plumbing.isZero(turn), ofSin, ofCos)
                : sine.equals(sin) ? ofSin : ofCos;
    }

    /** The sine after any turn, from the two that it may be. */
    public Result byTurn(Result ofSin, Result ofCos) {
        ofSin.meaning().requireSameAs(sin);
        ofCos.meaning().requireSameAs(cos);
        ofSin.subject().requireSameAs(ofCos.subject());

        Accuracy accuracy = ofSin.accuracy().beside(ofCos.accuracy());
        return result(ofSin.subject(), anySine, accuracy, either(anySine, ofSin.value(), ofCos.value()));
    }

    /** By the runtime, with as many bits as it takes. */
    public Result accurate(Argument x, Meaning meaning) {
        if (meaning.equals(sinCos)) {
            return Result.both(sinCos, accurate(x, sin), accurate(x, cos));
        }
        Node value = meaning.equals(tan) ? call("tan", x) : either(meaning, call("sin", x), call("cos", x));
        // A faithful kernel may give other bits, so the order in which the two are tried counts.
        return result(x, meaning, Accuracy.nearest(this), value);
    }

    private Node call(String function, Argument x) {
        require(
                x.isValue()
                        || Set.of(Form.LONG, Form.PAIR, Form.LONG_AND_DOUBLE).contains(x.form()),
                "no such form");
        boolean narrows = !x.isValue() && !plumbing.format().equals(Type.DOUBLE);
        return SupportCall.ofPeriod(
                "AccurateTrig", function + (narrows ? "ToFloat" : ""), plumbing.format(), x.plainly());
    }

    /** Below this, the result is x, or for a cosine 1. In radians x^2 is then under 2^(-p-1). */
    public Node tinyLimit() {
        return spec.period().isTwoPi() && spec.rounding() == Rounding.CORRECT
                ? plumbing.limit(
                        "TINY",
                        Math.scalb(1.0, -spec.precision().p() / 2 - 1),
                        "Below this, x is its own sine and tangent.")
                : plumbing.leastPositive();
    }

    public Attempt tiny(Argument x, Meaning meaning) {
        Node value = meaning.equals(tan) ? x.value() : either(meaning, x.value(), plumbing.literal(1));
        return exactly(x, meaning, value, plumbing.isBelow(x.bits(), tinyLimit()));
    }

    public Attempt notFinite(Argument x, Meaning meaning) {
        require(meaning.equals(tan) || List.of(sin, cos, anySine).contains(meaning), "this is for one value");
        return exactly(x, meaning, plumbing.literal(Double.NaN), plumbing.isInfiniteOrNaN(x.bits()));
    }

    /** A sine that is exactly zero, by a short reduction with no error, as that of degrees is. */
    public Attempt exactZero(Argument x, Meaning sine, ShortReduction reduction) {
        require(
                reduction.isExact() && reduction.steps().equals(Residue.Steps.inUnits(spec)),
                "a zero may not be exact");
        Residue residue = reduction.of(x);
        List<Guard> guards = new ArrayList<>(residue.guards());
        guards.add(when(Plumbing.isZero(residue.rest().hi())));
        guards.add(when(isAtZero(turned(residue.k(), sine))));
        return attempt(x, sine, Accuracy.EXACT, guards, List.of(), zero(x, sine));
    }

    /** The sine of a whole number of half periods has the sign of x, and a cosine that is zero is positive. */
    Node zero(Argument x, Meaning sine) {
        return either(sine, plumbing.withSignOf(x.bits(), 0), plumbing.literal(0));
    }

    /** With the certificate's figures, for a fast path with this error before it rounds. */
    Accuracy ensuring(Object kernel, double error) {
        return spec.rounding() == Rounding.CORRECT
                ? Accuracy.nearest(kernel).with("trigUlps", 0.5).with("fastTrigError", error)
                : Accuracy.bounded(kernel)
                        .with("trigUlps", 1.0)
                        .with("fastTrigError", error)
                        .with("trigRelativeError", error);
    }
}
