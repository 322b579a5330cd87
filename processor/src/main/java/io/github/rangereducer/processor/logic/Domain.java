package io.github.rangereducer.processor.logic;

import static io.github.rangereducer.processor.analysis.Directed.divideUp;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.ir.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;

/** The sizes of one value for which a theorem holds: from zero to a power of two, in pieces. */
public final class Domain {
    private final List<Range> pieces;

    private Domain(List<Range> pieces) {
        this.pieces = pieces;
    }

    /** Pieces for every value of x below 2^end: one for those up to 2^first, and then one for each binade. */
    public static List<Case.Piece> pieces(Node x, int first, int end) {
        List<Case.Piece> pieces = new ArrayList<>();
        pieces.add(Case.Piece.of(first - 1, x, Range.upTo(x.precision(), Math.nextDown(Directed.power(first)))));
        for (int exponent = first; exponent < end; exponent++) {
            pieces.add(Case.Piece.of(exponent, x, Range.binade(x.precision(), exponent, 0)));
        }
        return pieces;
    }

    /** Reads the pieces that were proved, which must leave no gap. */
    public static Domain of(Theorem theorem, Node x) {
        List<Case> cases = theorem.obligation().cases();
        List<Range> proved = cases.get(0).pieces().stream()
                .map(piece -> Objects.requireNonNull(piece.ranges().get(x)))
                .toList();
        int first = Directed.log2Ufp(proved.get(0).upper()) + 1;
        List<Range> whole = pieces(x, first, first + proved.size() - 1).stream()
                .map(piece -> Objects.requireNonNull(piece.ranges().get(x)))
                .toList();
        Contract.require(cases.size() == 1 && proved.equals(whole), "a theorem leaves out some sizes of " + x);
        return new Domain(proved);
    }

    /** The first piece, and those after it for as long as they are wanted. The test takes a piece's index. */
    public Domain asFarAs(IntPredicate isWanted) {
        int count = 1;
        while (count < pieces.size() && isWanted.test(count)) {
            count++;
        }
        return new Domain(pieces.subList(0, count));
    }

    /** Every value below this is in some piece. */
    public double limit() {
        return Directed.power(Directed.log2Ufp(pieces.get(pieces.size() - 1).upper()) + 1);
    }

    /** With the value as its gauge, from a bound for each piece of the theorem. */
    public Bound bound(double[] inPiece) {
        double perGauge = 0;
        double max = inPiece[0];
        for (int i = 1; i < pieces.size(); i++) {
            perGauge = Math.max(perGauge, divideUp(inPiece[i], pieces.get(i).lower()));
            max = Math.max(max, inPiece[i]);
        }
        return new Bound(perGauge, inPiece[0], max);
    }

    public List<Range> pieces() {
        return pieces;
    }
}
