package io.github.rangereducer.processor.ir;

/** What the theorems vouch for. The check of what is printed asks this about every operation that needs a proof. */
public interface Proofs {
    /** Whether a theorem walked this node, or the one that it is a copy of. */
    boolean walked(Node node);

    /** The value of a constant or a parameter. */
    double valueOf(Node fixed);

    /** Whatever may round a floating-point value, or compares one with anything but zero. */
    static boolean areNeededFor(Node node) {
        return switch (node.op()) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, FMA, SQRT, RINT, FLOOR ->
                node.type().isFloating();
            case PRODUCT_ERROR,
                    DEKKER_ERROR,
                    SUM_ERROR,
                    TWO_SUM_ERROR,
                    FMA_ERROR,
                    UPPER_HALF,
                    NEAREST_MULTIPLE,
                    SIGN_BIT,
                    CAP,
                    CLAMP -> true;
            case CONVERT -> !isExactConversion(node.operand(0).type(), node.type());
            case EQUAL, AT_MOST, LESS ->
                node.operand(0).type().isFloating() && !isZero(node.operand(0)) && !isZero(node.operand(1));
            default -> false;
        };
    }

    /** Conversions between integers are plumbing too. */
    private static boolean isExactConversion(Type from, Type to) {
        return to.isFloating() ? to.equals(Type.DOUBLE) && !from.equals(Type.LONG) : !from.isFloating();
    }

    private static boolean isZero(Node node) {
        return node.op() == Op.CONSTANT && node.value() == 0;
    }
}
