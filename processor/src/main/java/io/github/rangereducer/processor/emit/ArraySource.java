package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Offered;
import java.util.List;

/** The body of an array form: the argument checks, and the walk over chunks. */
final class ArraySource {
    private final Unit unit;
    private final ChunkHelpers helpers;

    ArraySource(Unit unit) {
        this.unit = unit;
        helpers = new ChunkHelpers(unit);
    }

    /** The name of a private method that takes the input, the outputs and a range. */
    String helper(Offered offered, Signature ranged) {
        return unit.members().once(ranged.key(), Members.Section.ARRAY_HELPERS, offered.name() + "OfRange", name -> {
            List<String> outputs = offered.outputs();
            Block body = new Block(unit, false);
            body.line(unit.lanes() + ".checkRange(from, to, x.length);");
            for (String output : outputs) {
                body.line(unit.lanes() + ".checkRange(from, to, " + output + ".length);");
            }
            if (outputs.size() > 1) {
                List<String> alike = outputs.subList(outputs.size() - 2, outputs.size());
                body.line(unit.lanes() + ".checkDistinct(" + String.join(", ", alike) + ");");
            }
            boolean isScalar = offered.arrays() instanceof ArrayPlan.Staged staged
                    && staged.stages().isEmpty();
            body.line(isScalar ? oneByOne(offered, "from", "to") : chunked(offered) + oneByOne(offered, "start", "to"));
            return Members.method(
                    "", unit.helper() + "void " + name + "(" + ranged.parameters() + ")", body.toString());
        });
    }

    private String oneByOne(Offered offered, String from, String to) {
        Node value = offered.outputs().size() == 1
                ? offered.value()
                : offered.value().named("r");
        return oneByOne(offered, offered.parameters().get(0), value.parts(), from, to);
    }

    private String oneByOne(Offered offered, Node x, List<Node> parts, String from, String to) {
        Block each = Scratch.newBody(unit).bind(x, "x[i]");
        // An output may be the input, so nothing is stored until every part is known.
        each.declare(parts);
        for (int i = 0; i < parts.size(); i++) {
            String value = each.value(parts.get(i));
            each.line(offered.outputs().get(i) + "[i] = " + value + ";");
        }
        return Prose.block("for (int i = " + from + "; i < " + to + "; i++)", each.toString());
    }

    /** Leaves {@code start} at a short end of the range. */
    private String chunked(Offered offered) {
        String least = unit.members()
                .constant(
                        Members.Section.ARRAY_METHODS,
                        "int",
                        "SHORT_ARRAY",
                        "48",
                        "Fewer elements than this are quicker one by one.");
        Scratch scratch = new Scratch(unit);
        Block chunk = new Block(unit, false);
        String most = scratch.chunk();
        if (offered.arrays() instanceof ArrayPlan.ByRows rows) {
            most = new RowLoops(unit, helpers, offered.name(), rows)
                    .intoOutputs(chunk, scratch);
        } else {
            ArrayPlan.Staged plan = (ArrayPlan.Staged) offered.arrays();
            chunk.line(plan.special().map(special -> special(offered, special)).orElse("")
                    + stages(offered, plan.stages(), scratch));
        }
        String loop = "do {\n"
                + Prose.indent(
                        "int count = " + unit.math() + ".min(" + most + ", to - start);\n" + chunk + "start += count;")
                + "} while (to - start >= " + least + ");\n";
        return "int start = from;\n"
                + Prose.block("if (to - start >= " + least + ")", scratch.borrow() + "\n" + loop + scratch.release());
    }

    private String special(Offered offered, ArrayPlan.Special special) {
        String limit = new Block(unit, false).value(special.limit());
        return branch(
                unit.lanes() + ".looksSpecial(x, start, count, " + limit + ")",
                oneByOne(offered, special.x(), special.values(), "start", "start + count"));
    }

    /** One arm of a chain of choices, up to the next. */
    private static String branch(String condition, String body) {
        return "if (" + condition + ") {\n" + Prose.indent(body) + "} else ";
    }

    private String stages(Offered offered, List<ArrayPlan.Stage> stages, Scratch scratch) {
        StringBuilder chain = new StringBuilder();
        String last = "";
        for (ArrayPlan.Stage stage : stages) {
            Block body = new Block(unit, false);
            stage.angles().ifPresent(angles -> body.line(new AngleLoops(unit, helpers, angles).call(scratch) + ";"));
            body.line(runs(offered.outputs(), stage.runs(), scratch));
            if (stage.suits().isEmpty()) {
                last = body.toString();
                break;
            }
            String limit = body.value(stage.suits().get(0).limit());
            chain.append(branch(unit.lanes() + ".isMostlyBelow(x, start, count, " + limit + ")", body.toString()));
        }
        return chain + "{\n" + Prose.indent(last.isEmpty() ? oneByOne(offered, "start", "start + count") : last)
                + "}\n";
    }

    private String runs(List<String> outputs, List<ArrayPlan.Run> runs, Scratch scratch) {
        if (runs.size() == 1) {
            return run(runs.get(0), String.join(", ", outputs), scratch);
        }
        String first = run(runs.get(0), outputs.get(0), scratch);
        String second = run(runs.get(1), outputs.get(1), scratch);
        return "// An output that is also the input comes last.\n"
                + "if (" + outputs.get(0) + " == x) {\n" + Prose.indent(second + first) + "} else {\n"
                + Prose.indent(first + second) + "}\n";
    }

    private String run(ArrayPlan.Run run, String outputs, Scratch scratch) {
        String arguments = Prose.list(new Block(unit, false).values(run.arguments()), outputs);
        return new PassLoops(unit, helpers, run.pass()).call(scratch, arguments) + ";\n";
    }
}
