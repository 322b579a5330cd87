/** {@link io.github.rangereducer.library.Periods}: ready-made periods, and periods that are known only at run time. */
module io.github.rangereducer.library {
    requires transitive io.github.rangereducer;
    requires static org.jspecify;

    exports io.github.rangereducer.library;
}
