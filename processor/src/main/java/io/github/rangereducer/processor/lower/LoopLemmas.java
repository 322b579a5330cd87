package io.github.rangereducer.processor.lower;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Lemmas;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Proofs;
import io.github.rangereducer.processor.ir.RowTable;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * All the arithmetic that loops add to the proved kernels. Each method is one lemma, and says why it holds. The final
 * check accepts the nodes that are made here, and no other that a theorem did not walk.
 *
 * <p>A <i>doubt</i> is a value that is +0.0 only if some tests hold. It stands in for them in plain loops, which C2 does
 * not vectorise if they compare. It never becomes part of a result.
 */
final class LoopLemmas {
    private final Set<Node> made = new HashSet<>();
    /** What each floor that was rewritten is the floor of. */
    private final Map<Node, Node> floors = new HashMap<>();

    private final Arithmetic math;
    private final Proofs proofs;

    LoopLemmas(boolean fma, Proofs proofs) {
        math = Arithmetic.of(fma);
        this.proofs = proofs;
    }

    boolean made(Node node) {
        return made.contains(node.original());
    }

    /** Vouches for the steps from some given nodes to a result. */
    private Node vouch(Node result, List<Node> given) {
        made.addAll(Graph.between(given, List.of(result)));
        return result;
    }

    private Node inPlaceOf(Node old, Node result) {
        return inPlaceOf(old, result, old.operands());
    }

    private Node inPlaceOf(Node old, Node result, List<Node> given) {
        return vouch(old.isNamed() ? result.named(old.name()) : result, given);
    }

    /** A name changes no value. */
    Node asVariable(Node node, String name) {
        Node named = node.named(name);
        return made(node) ? vouch(named, node.operands()) : named;
    }

    /** No term is negative, so their sum is zero only if each is. The tests must have one type of doubt. */
    Node doubt(List<Node> tests) {
        List<Node> given = new ArrayList<>();
        tests.forEach(test -> given.addAll(isArithmetic(test) ? test.operands() : List.of(test)));
        Optional<List<Node>> window = window(tests);
        List<Node> others = new ArrayList<>(tests);
        window.ifPresent(others::removeAll);
        Node sum = others.stream()
                .map(test -> isArithmetic(test) ? doubt(test, tests.size() == 1) : flag(test))
                .reduce(Node::plus)
                .orElseThrow();
        if (window.isPresent()) {
            Node outside = outside(window.get().get(0));
            sum = math.multiplyAdd(outside, outside, sum);
        }
        return vouch(sum.named("doubt"), Graph.between(List.of(), given));
    }

    /** Two among more tests, which say that a double is at most a positive constant, and that it is above zero. */
    private static Optional<List<Node>> window(List<Node> tests) {
        for (Node upper : tests.size() > 2 ? tests : List.<Node>of()) {
            for (Node lower : tests) {
                if (upper.op() == Op.AT_MOST
                        && lower.op() == Op.LESS
                        && isLiteral(lower.operand(0), 0)
                        && lower.operand(1).equals(upper.operand(0))
                        && upper.operand(0).type().equals(Type.DOUBLE)
                        && upper.operand(1).op() == Op.CONSTANT
                        && upper.operand(1).value() >= Double.MIN_NORMAL) {
                    return Optional.of(List.of(upper, lower));
                }
            }
        }
        return Optional.empty();
    }

    /**
     * An integer, or NaN, that is zero only if 0 < y <= c. The factor is so far above 1/c that the product of a greater y
     * is still at least 1 without the least normal value. A y that is not positive leaves minus that value, or less.
     */
    private Node outside(Node atMost) {
        Node factor = Node.literal(
                Type.DOUBLE, Math.nextUp(Math.nextUp(1 / atMost.operand(1).value())));
        Node share = math.multiplyAdd(atMost.operand(0), factor, Node.literal(Type.DOUBLE, -Double.MIN_NORMAL));
        return Node.of(Op.FLOOR, share).named("outside");
    }

    static Type typeOfDoubt(Node test) {
        return isArithmetic(test) ? test.operand(0).type() : Type.DOUBLE;
    }

    private static boolean isArithmetic(Node test) {
        return (test.op() == Op.EQUAL || test.op() == Op.AT_MOST || test.op() == Op.LESS)
                && test.operand(0).type().isFloating();
    }

    /** A test that is no arithmetic, as a variable that is 0 if it holds. */
    static Node flag(Node test) {
        return Node.select(test, Node.literal(Type.DOUBLE, 0), Node.literal(Type.DOUBLE, 1))
                .named("refused");
    }

    /** Underflow is gradual, so a difference has the sign of the exact one, and is zero only if that is. */
    private Node doubt(Node comparison, boolean isAlone) {
        Node left = comparison.operand(0);
        Node right = comparison.operand(1);
        Precision type = left.precision();
        if (comparison.op() == Op.EQUAL) {
            return isAlone ? left.minus(right) : left.minus(right).abs();
        }
        if (comparison.op() == Op.AT_MOST
                && right.op() == Op.ABS
                && least(left) >= Math.scalb(1.0, type.emin() + type.p())) {
            // A term that does not change a value is at most 2^-p of it, if the term is normal.
            Node value = right.operand(0);
            return math.multiplyAdd(left, Node.literal(type, Math.scalb(1.0, -type.p())), value)
                    .minus(value);
        }
        Node difference = isLiteral(left, 0) && comparison.op() == Op.LESS ? right : right.minus(left);
        Node surplus = (comparison.op() == Op.LESS
                        ? difference.with(Op.SUBTRACT, Math.scalb(1.0, type.emin()))
                        : difference)
                .named("surplus");
        return surplus.abs().minus(surplus);
    }

    /** A lower bound on a value that is not NaN, or else a negative number. Rounding is monotonic. */
    private double least(Node node) {
        if (node.isFixed()) {
            return proofs.valueOf(node);
        }
        if (node.op() != Op.ADD && node.op() != Op.MULTIPLY && node.op() != Op.FMA) {
            return node.op() == Op.ABS ? 0 : -1;
        }
        double last = 0;
        for (Node operand : node.operands()) {
            last = least(operand);
            if (last < 0) {
                return -1;
            }
        }
        return node.op() == Op.MULTIPLY ? 0 : last;
    }

    /** Whether {@link #unlessLarge} can test a limit. */
    static boolean isPowerOfTwo(Node limit) {
        double value = limit.value();
        return limit.op() == Op.CONSTANT
                && limit.type().isFloating()
                && value >= 0x1p-100
                && value == Math.scalb(1.0, Math.getExponent(value));
    }

    /**
     * A value, which must not be -0.0, or else NaN if |x| is not below the limit. Scaled by a power of two, x overflows
     * just then, and zero times infinity is NaN.
     */
    Node unlessLarge(Node value, Node x, Node limit) {
        if (!isPowerOfTwo(limit)) {
            throw new IllegalArgumentException(limit + " is no power of two");
        }
        int emax = x.precision().emax();
        int power = emax + 1 - Math.getExponent(limit.value());
        Node scaled = power > emax ? x.with(Op.MULTIPLY, Math.scalb(1.0, power - emax)) : x;
        Node overflow = scaled.with(Op.MULTIPLY, Math.scalb(1.0, Math.min(power, emax)));
        Node marked = math.multiplyAdd(overflow, Node.literal(value.type(), 0), value);
        return vouch(marked.named(value.isFixed() ? "doubt" : value.name() + "OrNaN"), List.of(value, x));
    }

    /** A test of equality that also fails unless |x| is below the limit. A zero's sign changes no comparison. */
    Node andIsBelow(Node equality, Node x, Node limit) {
        Node right = unlessLarge(equality.operand(1), x, limit);
        return vouch(equality.operand(0).is(Op.EQUAL, right), List.of(equality.operand(0), right));
    }

    /** The guard of a kernel, which the scalar method tests by comparing bits. */
    Node isBelow(Node x, Node limit) {
        Node test = x.type().isFloating()
                ? x.abs().is(Op.LESS, limit.to(x.type()))
                : Node.of(Op.AND, limit.negate().is(Op.LESS, x), x.is(Op.LESS, limit));
        return vouch(test, List.of(x, limit));
    }

    /** A test that only sends more elements to the scalar method. */
    Node isAtLeast(Node x, Node limit) {
        return vouch(limit.is(Op.AT_MOST, x.abs()), List.of(x, limit));
    }

    /** A cap as a minimum, which does not branch. Both give a NaN back, and a cap is never zero. */
    Node withoutBranch(Node node) {
        return node.op() == Op.CAP ? inPlaceOf(node, Node.of(Op.MIN, node.operand(0), node.operand(1))) : node;
    }

    /** The operations that the Vector API lacks, by others with the same bits. Any other node is returned as it is. The bits may be the same only under a test, which is then added to the list. */
    Node inLanes(Node node, List<Node> tests) {
        return switch (node.op()) {
            case RINT -> inPlaceOf(node, nearest(node.operand(0)));
            case NEAREST_MULTIPLE -> {
                Node plain = Lemmas.expand(node);
                yield inPlaceOf(
                        node,
                        nearest(plain.operand(0).operand(0).named("ratio")).times(plain.operand(1)));
            }
            case FLOOR -> {
                Node a = node.operand(0).isNamed() ? node.operand(0) : asVariable(node.operand(0), "ratio");
                Node nearest = nearest(a).named("nearest");
                Node floor = Node.select(a.is(Op.LESS, nearest), nearest.with(Op.SUBTRACT, 1), nearest);
                Node named = vouch(floor.named(node.isNamed() ? node.name() : "floor"), List.of(a));
                floors.put(named, a);
                yield named;
            }
            case ABS -> {
                Node a = floors.get(node.operand(0));
                if (a == null) {
                    yield node;
                }
                // Between -1 and 1, the floor is -1 for a negative value and otherwise a zero.
                Node one = Node.literal(a.type(), 1);
                Node zero = Node.literal(a.type(), 0);
                tests.add(isBelow(a, one));
                yield inPlaceOf(node, Node.select(a.is(Op.LESS, zero), one, zero), List.of(a));
            }
            case MULTIPLY -> signedByParity(node).orElse(node);
            default -> node;
        };
    }

    /**
     * A product with 1 - 2 |k - even|, where even is the multiple of 2 nearest to k, and k is a shifted integer less its
     * rounder. That factor is -1 just if the shifted integer's last bit is set, so adding that bit to the sign bit does
     * the same. A kernel's limit keeps k far below the rounder.
     */
    private Optional<Node> signedByParity(Node product) {
        Node sign = product.operand(1);
        if (sign.op() != Op.FMA || !isLiteral(sign.operand(1), -2) || !isLiteral(sign.operand(2), 1)) {
            return Optional.empty();
        }
        Node odd = sign.operand(0).op() == Op.ABS ? sign.operand(0).operand(0) : sign;
        double rounder = Arithmetic.rounder(sign.precision()).value();
        if (odd.op() != Op.SUBTRACT || !isLess(odd.operand(0), rounder) || !isLess(odd.operand(1), 2 * rounder)) {
            return Optional.empty();
        }
        Node k = odd.operand(0);
        Node sum = odd.operand(1).operand(0);
        if (sum.op() != Op.ADD || !sum.operand(0).equals(k) || !isLiteral(sum.operand(1), 2 * rounder)) {
            return Optional.empty();
        }
        Node shifted = k.operand(0);
        Node value = product.operand(0);
        Node flip = shifted.bits().shift(Op.SHIFT_LEFT, sign.type().has64Bits() ? Long.SIZE - 1 : Integer.SIZE - 1);
        Node signed = Node.of(Op.FROM_BITS, value.type(), value.bits().plus(flip));
        return Optional.of(product.isNamed() ? signed.named(product.name()) : signed);
    }

    private static boolean isLiteral(Node node, double value) {
        return node.op() == Op.CONSTANT && node.value() == value;
    }

    /** Whether a node is something less this constant, and was proved exact. */
    private static boolean isLess(Node node, double constant) {
        return node.op() == Op.SUBTRACT && node.isClaimedExact() && isLiteral(node.operand(1), constant);
    }

    /** Below 2^(p-1), adding that to a size rounds it to an integer. Any greater size is an integer already. */
    private static Node nearest(Node a) {
        Node size = a.abs().named("size");
        Node rounder = Node.literal(a.type(), Math.scalb(1.0, a.precision().p() - 1));
        Node whole = Node.select(size.is(Op.LESS, rounder), size.plus(rounder).minus(rounder), size);
        return Node.of(Op.COPY_SIGN, whole.named("whole"), a);
    }

    /** A result if some tests hold, and otherwise NaN. Subtracting +0.0 changes no value, not even -0.0. */
    Node marked(Node result, List<Node> tests) {
        Node marked = result;
        for (Node test : tests) {
            Type compared = LaneOperations.comparedType(test).orElseThrow();
            Type type = compared.has64Bits() ? Type.DOUBLE : Type.FLOAT;
            Node nan = Node.literal(type, Double.NaN);
            marked = type.equals(result.type())
                    ? Node.select(test, marked, nan)
                    : marked.minus(Node.select(test, Node.literal(type, 0), nan).to(result.type()));
        }
        return vouch(marked, Graph.concat(List.of(result), tests));
    }

    /** An index of a chunk, which a scratch array of either type holds exactly. */
    Node index(Node stored) {
        return vouch(stored.to(Type.INT), List.of(stored));
    }

    /**
     * What a row of the table makes of an input that is guessed to lie in it.
     *
     * @param misfit +0.0 if the input is in the row, and otherwise negative or NaN
     */
    record RowFit(Node scaled, Node misfit) {}

    /**
     * A product with the row's power of two is exact for an input of that row, so it is what {@link RowTable#scale}
     * makes of the bits. For any other input it lies outside the range of scaled inputs, where the product of its
     * distances from the two ends is negative.
     *
     * @param row its power of two must be normal
     */
    RowFit fit(Node x, Node row, int rowExponents, RowTable rows) {
        Precision type = x.precision();
        int leastExponent = rows.firstExponent() - rowExponents;
        // A misfit is at least least^2 * 2^-p in size. Magnified, it must outweigh a shifted k, which is at most 2^p,
        // and in a double leave the -2^140 or less that the runtime's ShiftedSteps expects.
        int outweighed = type.equals(Precision.DOUBLE) ? 140 : type.p();
        if (2 * leastExponent - type.p() + type.emax() <= outweighed) {
            throw new IllegalStateException("rows that start at 2^" + leastExponent + " cannot be guessed");
        }
        Node exponent = Node.literal(Type.INT, type.emax())
                .minus(Node.literal(Type.INT, rowExponents).times(row));
        Node factor = Node.of(
                        Op.FROM_BITS, x.type(), exponent.to(x.type().bits()).shift(Op.SHIFT_LEFT, type.p() - 1))
                .named("factor");
        Node least = row.with(Op.MIN, 1)
                .to(x.type())
                .with(Op.MULTIPLY, Math.scalb(1.0, leastExponent))
                .named("least");
        Dyadic top = type.below(Dyadic.powerOfTwo(rows.firstExponent()));
        Node greatest = Node.constant(type, "GREATEST_XR", top, "The greatest scaled input of any row.");
        Node xr = x.times(factor).named("xr");
        Node size = xr.abs().named("size");
        Node fit = size.minus(least).times(greatest.minus(size)).named("fit");
        return new RowFit(xr, vouch(fit.minus(fit.abs()).named("misfit"), List.of(x, row)));
    }

    /** The shifted k if the misfit is zero, and otherwise negative or NaN. */
    Node checkedK(Node shiftedK, Node misfit) {
        Node magnifier =
                Node.literal(misfit.type(), Math.scalb(1.0, misfit.precision().emax()));
        return vouch(math.multiplyAdd(misfit, magnifier, shiftedK).named("checkedK"), List.of(shiftedK, misfit));
    }
}
