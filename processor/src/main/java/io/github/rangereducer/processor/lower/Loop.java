package io.github.rangereducer.processor.lower;

import io.github.rangereducer.processor.ir.Node;
import java.util.List;

/**
 * Statements, with the values that they load before and store after.
 *
 * @param uniforms the variables that they read which are the same for every element
 */
record Loop(List<Node> statements, List<Node> reads, List<Node> writes, List<Node> uniforms, boolean isScalar) {}
