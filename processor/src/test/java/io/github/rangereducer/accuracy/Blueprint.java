package io.github.rangereducer.accuracy;

import com.palantir.javapoet.ClassName;
import io.github.rangereducer.processor.certify.Design;
import io.github.rangereducer.processor.design.Designer;
import io.github.rangereducer.processor.design.Outcome;
import io.github.rangereducer.processor.emit.ClassSource;
import io.github.rangereducer.processor.emit.Selection;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Program;
import io.github.rangereducer.processor.spec.Attribute;
import io.github.rangereducer.processor.spec.Budget;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Layout;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Request;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.table.WorstCases;
import io.github.rangereducer.testing.Generated;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A setting inside the processor, where a test can edit its kernels before they are proved and printed. */
final class Blueprint {
    private static final String NAME = "Unnamed";

    final Setting setting;
    final Offering offering;
    final Design design;

    final WorstCases worstCases;

    Blueprint(Setting setting) {
        this(setting, Offering.PLAIN);
    }

    Blueprint(Setting setting, Offering offering) {
        this.setting = setting;
        this.offering = offering;
        Outcome outcome = Designer.design(request());
        design = outcome.design().orElseThrow(() -> new AssertionError(setting + ": " + outcome.problems()));
        worstCases = new WorstCases(design.spec().period(), design.spec().precision());
    }

    Design certify(Arithmetic.Editor editor) throws Refusal {
        return Design.of(design.spec(), worstCases, editor);
    }

    /** The class for a design, with every method. */
    String print(Design proved) {
        return print(proved.program());
    }

    String print(Program program) {
        List<Class<?>> parents = offering.declaration(setting).supertypes();
        Set<String> signatures = parents.stream()
                .flatMap(parent -> Arrays.stream(parent.getMethods()))
                .filter(method -> !method.isDefault() || method.getParameterCount() == 1)
                .map(Blueprint::signature)
                .collect(Collectors.toSet());
        return ClassSource.render(
                program,
                new Selection(parents.stream().map(Class::getSimpleName).toList(), signatures),
                new io.github.rangereducer.processor.emit.Setting(
                        Optional.of(ClassName.get("demo", NAME)),
                        ClassName.get("demo", NAME + "Impl"),
                        true,
                        Set.of(),
                        Set.of(),
                        Set.of(),
                        List.of(),
                        Optional.empty(),
                        false));
    }

    /** Compiles what {@link #print} gave, in one javac run. */
    List<Subject> compile(List<String> sources) {
        List<String> named = IntStream.range(0, sources.size())
                .mapToObj(i -> sources.get(i).replace(NAME, "Reducer" + i))
                .toList();
        // The search for sizes promises more of a plain setting than a certificate does, and these skip the search.
        Setting sized = setting.with("m = " + design.spec().m());
        return Generated.printed(offering.declaration(setting), named).stream()
                .map(generated -> new Subject(sized, generated))
                .toList();
    }

    private static String signature(Method method) {
        return Arrays.stream(method.getParameterTypes())
                .map(Class::getTypeName)
                .collect(Collectors.joining(",", method.getName() + "(", ")"));
    }

    Request request() {
        Map<Attribute, Object> values = new EnumMap<>(Attribute.class);
        for (Attribute attribute : Attribute.values()) {
            String start = attribute.sourceName() + " = ";
            setting.attributes().stream()
                    .filter(written -> written.startsWith(start))
                    .forEach(written -> values.put(attribute, value(attribute, written.substring(start.length()))));
        }
        return new Request(values, offering.wanted(setting));
    }

    private static Object value(Attribute attribute, String text) {
        return switch (attribute) {
            case PERIOD -> text.substring(1, text.length() - 1);
            case FORMAT -> Format.valueOf(text);
            case BUDGET -> Budget.valueOf(text);
            case LAYOUT -> Layout.valueOf(text);
            case ROUNDING -> Rounding.valueOf(text);
            default -> text.matches("true|false") ? (Object) Boolean.valueOf(text) : (Object) Integer.valueOf(text);
        };
    }
}
