package io.github.rangereducer.processor.schedule;

import io.github.rangereducer.processor.ir.Node;
import java.util.List;

/** Statements, with the values that they load before and store after. */
public record Loop(List<Node> statements, List<Node> reads, List<Node> writes) {}
