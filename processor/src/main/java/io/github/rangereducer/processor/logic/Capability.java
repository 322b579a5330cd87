package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Certificate;
import io.github.rangereducer.processor.spec.Figures;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Spec;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** All that the rest of the processor knows of one capability. Both front ends, the Javadoc and the certificate read this. */
public interface Capability {
    /**
     * One of the runtime's interfaces, whose methods can be generated.
     *
     * @param joining when a generated class implements it, besides when the user's interface extends it
     */
    record Api(String name, Format format, Joining joining) {}

    /** When a generated class implements an interface. */
    enum Joining {
        ALWAYS,
        /** If one of its methods is declared. */
        WITH_ANY_METHOD,
        /** Never: a method that is declared comes alone, so that no other can clash with the user's own. */
        ONLY_IF_EXTENDED
    }

    List<Operation> operations();

    /** Each comes after those of this capability that it extends. */
    List<Api> interfaces();

    /** Proves and joins the methods that the context's spec wants of it, in the order in which they are printed. */
    List<Method> methods(Context context) throws Unproved, Refusal;

    /** What a class's Javadoc says of those methods, given its variants and its certificate's figures. */
    List<Certificate.Section> claims(List<Context> variants, Map<String, Number> figures);

    default List<String> names() {
        return operations().stream().map(Operation::name).toList();
    }

    /** A claim about some methods, whose names stand for {@link Certificate#METHODS} in the template. */
    static Certificate.Claim claim(List<String> methods, String template, Object... arguments) {
        return new Certificate.Claim(methods, String.format(Locale.ROOT, template, arguments));
    }

    /** A figure as a power of two. */
    static String bound(Map<String, Number> figures, String name) {
        return Figures.bound(
                figures.getOrDefault(name, Double.POSITIVE_INFINITY).doubleValue());
    }

    /** What a claim about the accurate path has to add for this period. */
    static String storedPeriodLimit(Spec spec) {
        return spec.period().isTwoPi() || spec.period().rational().isPresent()
                ? ""
                : " The stored period is finite: if it was built to need more for some x, that call throws"
                        + " ArithmeticException.";
    }
}
