package io.github.rangereducer.processor.annotation;

import java.lang.reflect.Field;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;

/**
 * Turbine, Bazel's header compiler, leaves out of an annotation any value that it cannot yet resolve, as if the default
 * were meant. Only its own record of the source shows that.
 */
final class TurbineMirrors {
    private TurbineMirrors() {}

    /** Whether the source has an argument that the mirror lacks. It is false under other compilers. */
    static boolean lacksValue(AnnotationMirror mirror) {
        if (!mirror.getClass().getSimpleName().equals("TurbineAnnotationMirror")) {
            return false;
        }
        try {
            Field field = mirror.getClass().getDeclaredField("anno");
            field.setAccessible(true);
            Object source = field.get(mirror);
            return source.getClass().getMethod("args").invoke(source) instanceof List<?> arguments
                    && arguments.size() > mirror.getElementValues().size();
        } catch (ReflectiveOperationException otherVersion) {
            return false;
        }
    }
}
