/** The {@link io.github.rangereducer.RangeReducer} annotation and the types that generated classes use. */
module io.github.rangereducer {
    requires static jdk.management;
    requires static org.jspecify;

    exports io.github.rangereducer;
    exports io.github.rangereducer.support;
}
