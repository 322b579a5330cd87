package io.github.rangereducer.processor.kernel;

import java.util.List;

/** The unevaluated sum hi + lo. */
public record Pair(Node hi, Node lo) {
    public List<Node> nodes() {
        return List.of(hi, lo);
    }
}
