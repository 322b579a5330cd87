package io.github.rangereducer.processor.spec;

import java.util.Locale;

/** The catalogue of compile errors. */
public enum Message {
    // The interface.
    NOT_AN_INTERFACE("%s is %s, and @RangeReducer goes on an interface. Annotate an interface and use the INSTANCE"
            + " of its generated class."),
    GENERIC_INTERFACE("%s has type parameters, and its generated class has only one INSTANCE. Remove them, or annotate"
            + " an interface that extends it and fixes them."),
    PRIVATE_TYPE("%s is private, so the generated class %s cannot see the interface. Remove the modifier."),
    SEALED_INTERFACE("%s is sealed, so the generated class %s cannot implement it. Remove the modifier."),
    UNKNOWN_METHOD("%s is abstract and is not a method that can be generated.%s\n"
            + "Give it a body, or declare one of these:\n%s"),
    WRONG_RETURN_TYPE("%s returns %s, but the generated method returns %s. Declare it as %s."),
    WRONG_FORMAT("%s is for format = %s, but this reducer is %s. Set format = %2$s, or use %s."),
    CONFLICTING_METHOD("%s %s, which conflicts with %s in the generated class. Match that declaration, or rename the"
            + " method."),
    NAME_CLASH("The generated class would be named %s, which is taken by %s. Rename one of them."),
    STALE_SOURCE("%s was generated from other parameters and is an input of this compilation, so it cannot be"
            + " replaced. Delete it, and keep generated sources out of the compiler's inputs."),
    UNRESOLVED("%s cannot be resolved, and no annotation processor generated it. Check its spelling, its import and"
            + " the class path."),
    RUNTIME_MISMATCH("rangereducer-runtime does not match rangereducer-processor: %s. Use the same version of both."),
    CANNOT_WRITE("Cannot write %s: %s"),
    INTERNAL_ERROR("The processor failed on %s: %s. This is a fault in RangeReducer; please report it with the"
            + " annotation."),

    // The parameters.
    BAD_PERIOD("%s");

    private final String template;

    Message(String template) {
        this.template = template;
    }

    public String format(Object... arguments) {
        return String.format(Locale.ROOT, template, arguments);
    }
}
