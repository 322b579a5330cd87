package io.github.rangereducer.processor.ir;

import java.util.List;

/**
 * Proved arithmetic that the runtime's support code calls back.
 *
 * @param name that of the nested class whose {@code INSTANCE} suits the machine; its package may use it
 * @param parent the simple name of an abstract class in {@code support}
 * @param methods they override the parent's protected ones
 */
public record Subclass(String name, String doc, String parent, List<Procedure> methods) {}
