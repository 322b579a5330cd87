package io.github.rangereducer.processor.emit;

import java.util.List;
import java.util.Set;

/**
 * What a class is to have.
 *
 * @param interfaces the simple names of the runtime's interfaces that it implements, besides the user's
 * @param signatures of its methods, such as {@code mod(double[],double[])}
 */
public record Selection(List<String> interfaces, Set<String> signatures) {}
