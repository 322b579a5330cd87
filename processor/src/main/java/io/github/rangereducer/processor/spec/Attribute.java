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

    /** The name on the command line, such as {@code --limb-bits}. */
    public String optionName() {
        return "--" + Notation.kebabCase(this);
    }

    /** The value in force, once defaults and the search have had their say. */
    public Object valueIn(Spec spec) {
        return switch (this) {
            case FORMAT -> spec.format();
            case PERIOD -> spec.period().text();
            case N -> spec.n();
            case M -> spec.m();
            case LIMBS -> spec.limbs();
            case LIMB_BITS -> spec.limbBits();
            case FMA -> spec.fma();
            case FMA_FALLBACK -> spec.fmaFallback();
            case BUDGET -> spec.budget();
            case LAYOUT -> spec.layout();
            case ROUNDING -> spec.rounding();
        };
    }
}
