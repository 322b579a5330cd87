package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Certificate;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Puts proved methods together for the printer. The certificate's figures are read off what those methods ensure. */
public final class Programs {
    private Programs() {}

    /** There is a list of methods for each variant, in the same order. */
    public static Program of(
            List<Context> variants,
            List<List<Method>> methods,
            List<Capability> capabilities,
            List<Node> constants,
            String summary,
            Optional<Certificate.Check> check)
            throws Unproved {
        List<Operation> operations = capabilities.stream()
                .flatMap(capability -> capability.operations().stream())
                .toList();
        List<Program.Variant> printed = new ArrayList<>();
        for (int i = 0; i < variants.size(); i++) {
            printed.add(variants.get(i).variant(methods.get(i), operations));
            Contract.require(
                    shapes(printed.get(i)).equals(shapes(printed.get(0))), "two variants have different methods");
        }
        Map<String, Number> figures =
                Method.figures(methods.stream().flatMap(List::stream).toList());
        List<Certificate.Section> sections = new ArrayList<>();
        capabilities.forEach(capability -> sections.addAll(capability.claims(variants, figures)));
        List<String> narrow = printed.stream()
                .flatMap(variant -> variant.offered().stream())
                .filter(Offered::refusesSomeLongs)
                .map(Offered::name)
                .distinct()
                .toList();
        if (!narrow.isEmpty()) {
            String limit = "A long in {} must equal a value of the format, or the call throws.";
            sections.add(new Certificate.Section("For a long", true, List.of(new Certificate.Claim(narrow, limit))));
        }
        Context first = variants.get(0);
        return new Program(
                first.spec(),
                first.isRunTime(),
                printed,
                constants,
                new Certificate(summary, figures, sections, check));
    }

    private static List<List<Object>> shapes(Program.Variant variant) {
        return variant.offered().stream()
                .map(method -> List.<Object>of(method.name(), method.types()))
                .toList();
    }
}
