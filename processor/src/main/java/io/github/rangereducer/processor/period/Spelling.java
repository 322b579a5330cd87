package io.github.rangereducer.processor.period;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Finds the name that a misspelt word was probably meant to be. */
public final class Spelling {
    /** Functions and constants in their own right that are one edit from a name of ours. */
    private static final Set<String> OTHER_NAMES =
            Set.of("cas", "cis", "cot", "lb", "ld", "lg", "mid", "phi", "psi", "sgn", "sign", "sqr");

    /** From this length on, a name is still itself after two edits. */
    private static final int LONG_NAME = 9;

    private Spelling() {}

    /**
     * The known name that is fewest edits from the word, ignoring case, if one is close enough to be a slip. The order
     * of the collection does not matter.
     */
    public static Optional<String> nearest(String word, Collection<String> known) {
        return known.stream()
                .filter(name -> isSlip(folded(word), folded(name)))
                .min(Comparator.<String>comparingInt(name -> distance(folded(word), folded(name)))
                        .thenComparing(Comparator.naturalOrder()));
    }

    /** Puts the names that are most like the word first: those that it holds or that hold it, then by edits. */
    public static Comparator<String> likenessTo(String word) {
        String wanted = folded(word);
        return Comparator.comparing(
                Spelling::folded,
                Comparator.<String, Boolean>comparing(name -> !wanted.contains(name) && !name.contains(wanted))
                        .thenComparingInt(name -> distance(wanted, name)));
    }

    private static String folded(String word) {
        return word.toLowerCase(Locale.ROOT).replace("_", "");
    }

    private static boolean isSlip(String word, String name) {
        int allowed = name.length() >= LONG_NAME ? 2 : name.length() > 1 ? 1 : 0;
        return Math.abs(word.length() - name.length()) <= allowed
                && distance(word, name) <= allowed
                && !isAnotherName(word, name);
    }

    /** Mathematics makes new names with a prefix, a suffix or a digit: asin, sinh, log3. */
    private static boolean isAnotherName(String word, String name) {
        if (OTHER_NAMES.contains(word) || !word.replaceAll("\\D", "").equals(name.replaceAll("\\D", ""))) {
            return true;
        }
        if (word.startsWith(name)) {
            String suffix = word.substring(name.length());
            return !suffix.equals("e") && !suffix.equals("s") && !name.endsWith(suffix);
        }
        // In many fonts, the l of ln looks like an I.
        return word.isEmpty() || (word.charAt(0) != name.charAt(0) && !(word.equals("in") && name.equals("ln")));
    }

    /** The least number of insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String first, String second) {
        char[] a = first.toCharArray();
        char[] b = second.toCharArray();
        int[][] edits = new int[a.length + 1][b.length + 1];
        for (int i = 0; i <= a.length; i++) {
            for (int j = 0; j <= b.length; j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length][b.length];
    }
}
