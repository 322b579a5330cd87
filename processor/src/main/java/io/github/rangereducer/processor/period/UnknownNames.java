package io.github.rangereducer.processor.period;

import java.util.Optional;

/** Explains a word that is not a {@link Name}. */
final class UnknownNames {
    private UnknownNames() {}

    static PeriodException refuse(PeriodSource source, String word, int start) {
        int end = start + word.length();
        int position = source.position(start);
        String quoted = source.quote(start, end);

        // Math.PI, np.sqrt, M_PI.
        Optional<Name> member = Name.of(word.replaceFirst("^(.+\\.|m_)", ""));
        if (member.isPresent()) {
            Name name = member.get();
            String exact = source.respell(start, end, name.spelling());
            if (!name.isConstant()) {
                return source.refuse(PeriodMessage.LIBRARY_FUNCTION, position, quoted, exact);
            }
            double rounded = name == Name.E ? Math.E : name == Name.PI ? Math.PI : 2 * Math.PI;
            // In 2Math.PI the literal must not run into the 2.
            boolean impliedProduct =
                    !Symbols.plain(source.text()).substring(0, start).matches("(?s)(.*[-+*/^(√])?[ \u00a0]*");
            String literal = source.respell(start, end, (impliedProduct ? "*" : "") + Double.toHexString(rounded));
            return source.refuse(PeriodMessage.LIBRARY_CONSTANT, position, quoted, exact, literal);
        }
        if (word.matches("(sqrt|exp|ln)(\\d+(\\.\\d+)?|pi)")) {
            String call = word.replaceFirst("(sqrt|exp|ln)(.+)", "$1($2)");
            return source.refuse(PeriodMessage.BARE_ARGUMENT, position, source.respell(start, end, call));
        }
        String names = String.join(", ", Name.spellings());
        return Spelling.nearest(word, Name.spellings())
                .map(nearest -> source.refuse(
                        PeriodMessage.MISSPELT_NAME, quoted, position, PeriodSource.quote(nearest), names))
                .orElseGet(() -> source.refuse(PeriodMessage.UNKNOWN_NAME, quoted, position, names));
    }
}
