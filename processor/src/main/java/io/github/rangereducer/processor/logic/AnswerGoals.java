package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Answer;
import io.github.rangereducer.processor.ir.Node;
import java.util.ArrayList;
import java.util.List;

/** Ties a kernel's answer to the nodes that were proved. */
public final class AnswerGoals {
    private AnswerGoals() {}

    public static List<Goal> of(String lemma, Answer answer, Node result, List<Node> tests) throws Unproved {
        Unproved.unless(answer.tests().size() == tests.size(), "a test is missing");
        List<Goal> goals = new ArrayList<>(List.of(new Goal.Matches(lemma, answer.result(), result)));
        for (int i = 0; i < tests.size(); i++) {
            goals.add(new Goal.Matches(lemma, answer.tests().get(i), tests.get(i)));
        }
        return goals;
    }
}
