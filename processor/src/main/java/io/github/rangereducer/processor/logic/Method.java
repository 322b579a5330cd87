package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Offered;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A public method. Its name is that of its result's meaning, and its array forms have that result's bits. */
public final class Method {
    private final String name;
    private final Optional<Argument> argument;
    private final Function<Operation, Offered> offered;
    private final Accuracy accuracy;
    private final boolean isPeriodic;

    Method(
            String name,
            Optional<Argument> argument,
            Function<Operation, Offered> offered,
            Accuracy accuracy,
            boolean isPeriodic) {
        this.name = name;
        this.argument = argument;
        this.offered = offered;
        this.accuracy = accuracy;
        this.isPeriodic = isPeriodic;
    }

    static Method of(Result scalar, Optional<ArrayPlan> arrays, Accuracy accuracy) {
        Contract.require(scalar.subject().form() != Argument.Form.BITS, "no public method takes bits");
        String name = scalar.meaning().method();
        return new Method(
                name,
                Optional.of(scalar.subject()),
                operation -> new Offered(
                        name,
                        operation.result(),
                        scalar.subject().asParameters(),
                        scalar.value(),
                        arrays.isPresent() ? outputs(scalar) : List.of(),
                        arrays.orElse(ArrayPlan.ONE_BY_ONE)),
                accuracy,
                scalar.meaning().isPeriodic());
    }

    private static List<String> outputs(Result scalar) {
        List<String> parts = scalar.value().type().kind().parts();
        return parts.isEmpty() ? List.of("out") : parts;
    }

    /** One with no array forms, from a result of a new argument. */
    public static Method of(Result scalar) {
        return of(scalar, Optional.empty(), scalar.accuracy());
    }

    /** One whose array forms give each chunk to the first stage that suits it, and otherwise to the scalar method. */
    public static Method of(Result scalar, List<Stage> stages) {
        return of(scalar, stages, Optional.empty(), scalar.accuracy());
    }

    /** The same, but a chunk of inputs that are below a limit or not finite goes to a routine that is quick for those. */
    public static Method of(Result scalar, List<Stage> stages, Node specialBelow, Proved special) {
        special.accuracy().requireAllBitsOf(scalar.accuracy());
        Argument x = scalar.subject();
        List<Meaning> parts = scalar.meaning().components();
        List<Node> values = new ArrayList<>();
        for (Meaning part : parts) {
            Node value = special.of(x, part).value();
            values.add(parts.size() == 1 ? value : value.named(values.isEmpty() ? "first" : "second"));
        }
        ArrayPlan.Special plan = new ArrayPlan.Special(x.value(), specialBelow, values);
        return of(scalar, stages, Optional.of(plan), scalar.accuracy().or(special.accuracy()));
    }

    private static Method of(Result scalar, List<Stage> stages, Optional<ArrayPlan.Special> special, Accuracy least) {
        Accuracy accuracy = stages.stream()
                .flatMap(stage -> stage.passes().stream())
                .map(Pass::accuracy)
                .reduce(least, Accuracy::or);
        List<ArrayPlan.Stage> plans =
                stages.stream().map(stage -> stage.planFor(scalar)).toList();
        return of(scalar, Optional.of(new ArrayPlan.Staged(special, plans)), accuracy);
    }

    public String name() {
        return name;
    }

    public boolean takes(Argument.Form wanted) {
        return argument.filter(x -> x.form() == wanted).isPresent();
    }

    Accuracy accuracy() {
        return accuracy;
    }

    boolean isPeriodic() {
        return isPeriodic;
    }

    /** The certificate's figures for a class with these methods: the worst that any of them ensures. */
    static Map<String, Number> figures(Collection<Method> methods) {
        return methods.stream()
                .map(method -> method.accuracy)
                .reduce(Accuracy.EXACT, Accuracy::or)
                .figures();
    }

    Offered offered(Operation operation, Plumbing owner) {
        argument.ifPresent(x -> x.requireOf(owner));
        return offered.apply(operation);
    }
}
