package io.github.rangereducer.processor.spec;

/** An attribute of the annotation. */
public enum Attribute {
    FORMAT("format"),
    PERIOD("period"),
    N("n"),
    M("m"),
    LIMBS("limbs"),
    LIMB_BITS("limbBits"),
    FMA("fma"),
    FMA_FALLBACK("fmaFallback"),
    BUDGET("budget"),
    LAYOUT("layout"),
    ROUNDING("rounding");

    private final String sourceName;

    Attribute(String sourceName) {
        this.sourceName = sourceName;
    }

    /** The name as users write it. */
    public String sourceName() {
        return sourceName;
    }
}
