package io.github.rangereducer.processor.ir;

/** What a {@link Node} does with its operands a, b and c. Floating-point arithmetic rounds to nearest. */
public enum Op {
    INPUT,
    CONSTANT,
    /** A constant whose value the proof chooses, such as the size of a margin. */
    PARAMETER,
    NEGATE,
    ABS,
    /** A change of type, as by Java's cast. */
    CONVERT,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    SQRT,
    /** a * b + c with one rounding. */
    FMA,
    /** The nearest integer. */
    RINT,
    FLOOR,

    // Each of these rests on a lemma, whose hypotheses the analysis checks wherever the operation is used.

    /** a * b - c by an FMA, where c is the rounded product. */
    PRODUCT_ERROR,
    /** The same by Dekker's method, which is a kernel of its own. */
    DEKKER_ERROR,
    /** a + b - c, where c is the rounded sum: by Fast2Sum, which needs a to be a multiple of ulp(b), or no smaller. */
    SUM_ERROR,
    /** The same by Knuth's TwoSum, which takes any a and b. If one of its steps overflows, it is not finite. */
    TWO_SUM_ERROR,
    /**
     * a * b + d - c, where c is the FMA of a, b and d: by Fast2Sum. Unless c is exact, a * b must be a value of the format
     * and a multiple of ulp(d).
     */
    FMA_ERROR,
    /** Veltkamp's split: a, rounded to half the precision. */
    UPPER_HALF,
    /** The multiple of b, a constant power of two, that is nearest to a. */
    NEAREST_MULTIPLE,
    /** 1 if the sign bit of a is set, and otherwise 0. */
    SIGN_BIT,
    /** b if a is greater, and otherwise a. */
    CAP,
    /** The value from -b to b that is nearest to a. */
    CLAMP,

    // Comparisons. Each is false if an operand is NaN.

    EQUAL,
    AT_MOST,
    LESS,

    // Plumbing, which rounds nothing and so needs no proof. Integers also take the arithmetic above.

    IS_NUMBER,
    NOT,
    AND,
    OR,
    /** b if a holds, and otherwise c. */
    SELECT,
    /** The size of a with the sign of b. */
    COPY_SIGN,
    TO_BITS,
    FROM_BITS,
    /** The finite float with the bits a, as a double. A cast would wait for whatever last wrote its register. */
    WIDEN_BITS,
    /** The long a, which is at most {@link #SMALL_LIMIT} in size, as a double. A cast would wait likewise. */
    SMALL_TO_DOUBLE,
    /** The bits a without the sign. */
    SIZE_BITS,
    BIT_AND,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    SHIFT_RIGHT_UNSIGNED,
    MIN,
    MAX,
    /** The floor of a / b, for integers. */
    FLOOR_DIVIDE,
    /** What that leaves of a. */
    FLOOR_MOD,
    /** The element a of the table that is the node's target. */
    LOOK_UP,
    /** The element b of the array a. */
    ELEMENT,
    LENGTH,
    /** A call of the node's target. */
    CALL,
    /** A record of the operands. */
    RECORD,
    /** The component of the record a whose index is the node's value. */
    PART;

    public static final double SMALL_LIMIT = 0x1p51;
}
