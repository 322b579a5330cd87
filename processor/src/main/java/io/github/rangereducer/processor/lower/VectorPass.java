package io.github.rangereducer.processor.lower;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import java.util.ArrayList;
import java.util.List;

/** A pass as loops with no comparison in them. They leave its results, and one doubt for all its tests. */
public record VectorPass(Pipeline pipeline, List<Node> results, Node doubt) {
    /** Takes any remainder to within 1 of zero, and none that passes its test to zero itself. */
    private static final double SHRINK = 0x1p-90;

    public static VectorPass of(ArrayPlan.Pass pass, Arithmetic math, Cuts cuts) {
        int count = pass.results().size();
        List<Node> limited = pass.limits().stream().map(ArrayPlan.Limit::x).toList();
        List<Node> tests = new ArrayList<>();
        List<Node> nodes =
                Graph.rewrite(Graph.concat(pass.results(), pass.tests(), limited), node -> withoutBranch(node, tests));
        tests.addAll(0, nodes.subList(count, count + pass.tests().size()));
        List<Node> results = new ArrayList<>();
        for (Node result : nodes.subList(0, count)) {
            results.add(result.isNamed() ? result : result.named("result"));
        }
        Node doubt = Doubts.of(math, tests);
        if (!pass.limits().isEmpty()) {
            Node x = nodes.get(nodes.size() - 1);
            doubt = Doubts.unlessLarge(
                    math, doubt, x, pass.limits().get(0).limit().value());
        }
        List<Node> inputs = pass.angle().isEmpty() ? pass.inputs() : pass.angle();
        // An angle is kept if the pass may run on it again.
        List<Node> outputs =
                Graph.concat(results, List.of(doubt), pass.uniforms().isEmpty() ? List.of() : pass.angle());
        Pipeline pipeline = !pass.angle().isEmpty()
                ? new Pipeline(inputs, pass.uniforms(), outputs, cuts)
                : new Pipeline(
                        inputs,
                        pass.uniforms(),
                        lateAllowances(Graph.statements(inputs, outputs)),
                        outputs,
                        cuts,
                        LoopCutter.Aim.SHORT_CHAINS);
        return new VectorPass(pipeline, results, doubt);
    }

    /** A cap is seldom reached, so it becomes one more test. */
    private static Node withoutBranch(Node node, List<Node> tests) {
        if (node.op() == Op.CAP) {
            tests.add(node.operand(0).is(Op.AT_MOST, node.operand(1)));
            return node.operand(0);
        }
        if (node.op() == Op.SIGN_BIT) {
            return Node.of(Op.FLOOR, node.operand(0).with(Op.MULTIPLY, SHRINK))
                    .abs()
                    .named(node.name());
        }
        return node;
    }

    /** A slack needs only x, which is kept for the limit anyway. Computed just before its use, it needs no strip. */
    private static List<Node> lateAllowances(List<Node> statements) {
        List<Node> ordered = new ArrayList<>();
        List<Node> waiting = new ArrayList<>();
        for (Node statement : statements) {
            List<Node> used = Graph.between(ordered, List.of(statement));
            for (Node allowance : List.copyOf(waiting)) {
                if (used.contains(allowance)) {
                    waiting.remove(allowance);
                    ordered.add(allowance);
                }
            }
            boolean isAllowance =
                    statement.operand(statement.operands().size() - 1).op() == Op.PARAMETER;
            (isAllowance ? waiting : ordered).add(statement);
        }
        ordered.addAll(waiting);
        return ordered;
    }
}
