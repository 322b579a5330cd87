package io.github.rangereducer.processor.kernel;

/** What a {@link Node} does with its operands a, b and c. Arithmetic rounds to nearest in the node's type. */
public enum Op {
    INPUT,
    CONSTANT,
    NEGATE,
    ABS,
    /** A change of type. */
    CONVERT,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    /** a * b + c with one rounding. */
    FMA,
    /** a * b - c, where c is the rounded product: by an FMA, or by Dekker's method. */
    PRODUCT_ERROR,
    /** a + b - c, where c is the rounded sum: by Fast2Sum, which needs a to be a multiple of ulp(b). */
    SUM_ERROR,
    /** The multiple of b, a constant power of two, that is nearest to a. */
    NEAREST_MULTIPLE
}
