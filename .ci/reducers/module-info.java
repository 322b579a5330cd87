module reducers {
    requires transitive io.github.rangereducer;

    exports reducers;
}
