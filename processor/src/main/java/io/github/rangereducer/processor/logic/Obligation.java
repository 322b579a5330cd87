package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.analysis.Size;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import java.util.List;
import java.util.Map;

/**
 * What has to be proved of a kernel: what is known of its inputs, and the goals. The kernel is all that leads from the
 * given nodes to those of the goals.
 *
 * @param cases the ranges of the given nodes, for the hypotheses of the kernel's steps and the goals in each piece
 * @param residual a quantity that a piece may take to be small
 * @param sizes the given nodes as variables or multiples of them, for the graded goals
 * @param definitions nodes that the graded goals see as formulas in those
 * @param multipliesOut whether the forms of the pieces keep every term of a long product
 */
public record Obligation(
        String title,
        List<Case> cases,
        Formula residual,
        List<Size> sizes,
        Map<Node, Formula> definitions,
        List<Goal> goals,
        boolean multipliesOut) {

    public static Obligation of(String title, List<Case> cases, List<Goal> goals) {
        return new Obligation(title, cases, Formula.ZERO, List.of(), Map.of(), goals, false);
    }

    public static Obligation graded(
            String title, List<Case> cases, List<Size> sizes, Map<Node, Formula> definitions, List<Goal> goals) {
        return new Obligation(title, cases, Formula.ZERO, sizes, definitions, goals, false);
    }

    Obligation withCases(List<Case> fewer) {
        return new Obligation(title, fewer, residual, sizes, definitions, goals, multipliesOut);
    }

    public Obligation multipliedOut() {
        return new Obligation(title, cases, residual, sizes, definitions, goals, true);
    }
}
