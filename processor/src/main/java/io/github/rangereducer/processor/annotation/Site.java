package io.github.rangereducer.processor.annotation;

import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Where an error points: at an element, an annotation on it, or one of that annotation's values. */
record Site(
        Element element,
        @Nullable AnnotationMirror annotation,
        @Nullable AnnotationValue value) {
    static Site of(Element element) {
        return new Site(element, null, null);
    }
}
