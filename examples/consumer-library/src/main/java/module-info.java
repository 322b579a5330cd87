module example {
    requires io.github.rangereducer.library;
}
