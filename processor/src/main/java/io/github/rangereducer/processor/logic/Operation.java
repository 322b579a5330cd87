package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.spec.Format;
import java.util.Set;

/**
 * A family of public methods with one name.
 *
 * @param result what they compute, for Javadoc, as in "the sine of 2 pi x / period"
 * @param outputs how many arrays its array forms write
 * @param formats those that have it
 * @param wideFormats those in which it has wide forms
 * @param forFloats what to do instead, if BINARY32 lacks it
 */
public record Operation(
        String name, String result, int outputs, Set<Format> formats, Set<Format> wideFormats, String forFloats) {
    public static final Set<Format> BOTH = Set.of(Format.values());
    public static final Set<Format> DOUBLES = Set.of(Format.BINARY64);
}
