package io.github.rangereducer.support;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a method that needs Java 9. Its callers, when they are embedded in a class for Java 8, call another. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
@interface BeforeJava9 {
    /** The name of a method of the same class, with the same parameters and results. */
    String use();
}
