package io.github.rangereducer.processor.inverse.contract;

import static io.github.rangereducer.processor.analysis.Directed.SAFETY;
import static io.github.rangereducer.processor.analysis.Directed.divideUp;
import static io.github.rangereducer.processor.analysis.Directed.power;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Majorant.Powers;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Size;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.inverse.Tangent;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How near a kernel comes to u = (a - c b) / (b + c a), whose arctangent is that of a / b less that of c. Both a and b
 * are values of the format. a is zero or within the span, and b is below the span's end. If a is zero, b may be any double
 * down to the span's speck. b is positive, a is from zero to b, and c is the row of their rounded quotient.
 */
final class TangentProof {
    private TangentProof() {}

    static Estimate of(Arithmetic math, Precision format, Node a, Node b, Node c) throws Unproved {
        Span span = Span.of(format);
        Tangent kernel = Tangent.of(math, format, a, b, c);
        Estimate divisor = divisor(kernel, format, a, b, c);

        // The rounded quotient is 2^-54 off at most.
        double greatest = ArctangentRows.REACH * SAFETY;
        // In row 0, u is a / b. In the others a - c b is a multiple of the last place of b / 128, and u is far larger.
        double least = power(span.least() - span.end());
        Node u = Node.input(Type.DOUBLE, "u");
        Node along = Node.input(Type.DOUBLE, "along");
        List<Size> sizes = new ArrayList<>(
                List.of(Size.between(u, least, greatest), Size.between(along, divisor.least(), divisor.greatest())));
        Map<Node, Formula> definitions =
                new HashMap<>(Map.of(kernel.across(), Formula.of(u).times(Formula.of(along))));
        divisor.assume(along, sizes, definitions);
        Goal.Graded error =
                new Goal.Graded("the error", Formula.sum(kernel.quotient()).minus(Formula.of(u)));
        Goal.Graded low = new Goal.Graded("the low part", Estimate.lowOf(kernel.quotient()));
        Theorem theorem =
                Prover.prove(Obligation.graded("tangent", List.of(), sizes, definitions, List.of(error, low)));

        Map<Node, Range> onRow = new HashMap<>(Map.of(kernel.across(), Range.ZERO));
        divisor.assume(onRow, false);
        return new Estimate(
                kernel.quotient(),
                theorem.majorant(error).inTermsOf(Powers.of(u))[0],
                theorem.majorant(low).inTermsOf(Powers.of(u))[0],
                least,
                greatest,
                divisor.and(theorem, Estimate.vanishes("zero tangent", onRow, kernel.quotient())));
    }

    /** Also shows that the dividend is exact. */
    private static Estimate divisor(Tangent kernel, Precision format, Node a, Node b, Node c) throws Unproved {
        List<Case.Piece> pieces = pieces(format, a, b, c);
        Formula across = Formula.of(a).minus(Formula.of(c).times(Formula.of(b)));
        Formula along = Formula.of(b).plus(Formula.of(c).times(Formula.of(a)));
        Goal exact = Goal.Bound.zero(
                "the dividend's error", Formula.of(kernel.across()).minus(across));
        Goal.Bound error =
                Goal.Bound.of("the error", Formula.sum(kernel.along()).minus(along));
        Goal.Bound low = Goal.Bound.of("the low part", Estimate.lowOf(kernel.along()));
        Theorem theorem = Prover.prove(new Obligation(
                "turned point",
                List.of(new Case(Map.of(), pieces)),
                across,
                List.of(),
                Map.of(),
                List.of(exact, error, low),
                false));
        Span span = Span.of(format);
        return new Estimate(
                kernel.along(),
                share(theorem.bounds(error), pieces),
                share(theorem.bounds(low), pieces),
                span.speck(),
                power(span.end() + 1),
                List.of(theorem));
    }

    /** One for a b below the span, and three for each binade in it: row 0, and the other rows with an a of each size. */
    private static List<Case.Piece> pieces(Precision format, Node a, Node b, Node c) {
        Span span = Span.of(format);
        List<Case.Piece> pieces = new ArrayList<>();
        Range nearZero =
                new Range(span.speck(), power(span.least()), Precision.DOUBLE.etiny()).rounded(Precision.DOUBLE);
        pieces.add(
                new Case.Piece(Directed.log2Ufp(span.speck()), Map.of(a, Range.ZERO, b, nearZero, c, Range.ZERO), 0));
        for (int exponent = span.least(); exponent < span.end(); exponent++) {
            Range greater = Range.binade(format, exponent, 0).nonNegative();
            // Rounding is monotonic and a tie goes to row 0, so in any other row a is above b / 128.
            int least = exponent - ArctangentRows.BITS - 1;
            double reach = ArctangentRows.REACH * power(exponent + 1);
            Range anyA = new Range(0, greater.upper(), span.least()).nonNegative();
            Range largeA = new Range(power(least + 1), greater.upper(), format.log2Ulp(least + 1)).nonNegative();
            Range anyC = new Range(power(-ArctangentRows.BITS), 1, -ArctangentRows.BITS).nonNegative();
            pieces.add(new Case.Piece(exponent, Map.of(a, anyA, b, greater, c, Range.ZERO), reach * SAFETY));
            pieces.add(new Case.Piece(exponent, Map.of(a, largeA, b, greater, c, anyC), reach * SAFETY));
            // Here a is below b / 64, so the row is 1, and a is within b / 128 of b / 64.
            Range smallA = Range.binade(format, least, 0).nonNegative();
            Range firstC = Range.of(Dyadic.powerOfTwo(-ArctangentRows.BITS)).nonNegative();
            if (least >= format.etiny()) {
                pieces.add(new Case.Piece(exponent, Map.of(a, smallA, b, greater, c, firstC), reach));
            }
        }
        return pieces;
    }

    /** In each piece, b + c a is at least 2^label. */
    private static double share(double[] bounds, List<Case.Piece> pieces) {
        double share = 0;
        for (int i = 0; i < bounds.length; i++) {
            share = Math.max(share, divideUp(bounds[i], power(pieces.get(i).label())));
        }
        return share;
    }
}
