package io.github.rangereducer.benchmarks;

import io.github.rangereducer.benchmarks.loops.Inputs;
import java.util.ArrayList;
import java.util.List;

/** One table of the page. Each method returns it with more cases. */
record Section(String title, String note, List<Case> cases) {
    Section(String title, String note) {
        this(title, note, List.of());
    }

    /** Adds our loop against a peer, on each pattern of inputs. */
    Section add(String caseTitle, String ours, String peer, Inputs... patterns) {
        Section section = this;
        for (Inputs inputs : patterns) {
            section = section.add(caseTitle, ours, peer, inputs, inputs.usualLength());
        }
        return section;
    }

    Section add(String caseTitle, String ours, String peer, Inputs inputs, int length) {
        return with(caseTitle, new Trial(ours, inputs, length), new Trial(peer, inputs, length));
    }

    /** Adds a loop on each pattern, against itself on random inputs in ±100. */
    Section addAgainstRandom(String caseTitle, String loop, Inputs... patterns) {
        return addAgainst(Inputs.HUNDRED, caseTitle, loop, patterns);
    }

    /** The same against other inputs. */
    Section addAgainst(Inputs usual, String caseTitle, String loop, Inputs... patterns) {
        Trial random = new Trial(loop, usual, usual.usualLength());
        Section section = this;
        for (Inputs inputs : patterns) {
            section = section.with(caseTitle, new Trial(loop, inputs, inputs.usualLength()), random);
        }
        return section;
    }

    /** Adds a loop on ten million elements, against itself on one million. */
    Section addScaling(String caseTitle, String loop, Inputs inputs) {
        return with(caseTitle, new Trial(loop, inputs, 10 * Case.MILLION), new Trial(loop, inputs, Case.MILLION));
    }

    private Section with(String caseTitle, Trial ours, Trial peer) {
        List<Case> more = new ArrayList<>(cases);
        more.add(new Case(caseTitle, ours, peer));
        return new Section(title, note, List.copyOf(more));
    }
}
