package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.spec.Attribute;
import io.github.rangereducer.processor.spec.Message;
import io.github.rangereducer.processor.spec.Notation;
import io.github.rangereducer.processor.spec.Problem;
import io.github.rangereducer.processor.spec.Request;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * How to write a class that holds its own support code.
 *
 * @param release the Java release that it is compiled for
 * @param runtimeTypes the simple names of the runtime's types that its interface has in signatures
 * @param command what made it, if the command line did
 */
public record Standalone(int release, Set<String> runtimeTypes, Optional<String> command) {
    public static final int OLDEST_RELEASE = 8;

    /** The first release with {@code Math.fma}. */
    public static final int FMA_RELEASE = 9;

    /** The first release whose floating-point arithmetic is always strict. The runtime needs it. */
    public static final int STRICT_RELEASE = 17;

    /** Why a release cannot have a class with these parameters, if it cannot. */
    public static Optional<Problem> problem(int release, Request request, Notation notation) {
        if (release < OLDEST_RELEASE) {
            return Optional.of(Problem.of(List.of(), Message.RELEASE_TOO_OLD, release));
        }
        if (release >= FMA_RELEASE || !request.fma()) {
            return Optional.empty();
        }
        Map<Attribute, Object> cure = request.fmaFallback()
                ? Map.of(Attribute.FMA, false, Attribute.FMA_FALLBACK, false)
                : Map.of(Attribute.FMA, false);
        return Optional.of(Problem.of(
                List.of(Attribute.FMA, Attribute.FMA_FALLBACK),
                Message.RELEASE_WITHOUT_FMA,
                notation.spellAsOneChange(cure)));
    }
}
