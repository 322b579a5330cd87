/** The {@link io.github.rangereducer.RangeReducer} annotation and the types that generated classes use. */
module io.github.rangereducer {
    requires static org.jspecify;

    exports io.github.rangereducer;
}
