package io.github.rangereducer.processor.period;

import static io.github.rangereducer.processor.period.Typography.SPACE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Explains a word that is not a {@link Name}. */
final class UnknownNames {
    private UnknownNames() {}

    static PeriodException refuse(PeriodSource source, String word, int start) {
        int end = start + word.length();
        int position = source.position(start);
        String quoted = source.quote(start, end);
        String plain = Typography.plain(source.text());
        boolean called = plain.substring(end).matches(SPACE + "*\\((?!\\)).*");

        // Math.PI, np.sqrt, M_PI.
        Optional<Name> member = Name.of(word.replaceFirst("^(.+\\.|m_)", ""));
        if (member.isPresent()) {
            Name name = member.get();
            // In 2Math.E+1, neither the e nor the literal may run into the 2.
            String times = plain.substring(0, start).matches("(.*[-+*/^(√])?" + SPACE + "*") ? "" : "*";
            String exact = source.respell(start, end, (name == Name.E ? times : "") + name.spelling());
            if (!name.isConstant()) {
                return source.refuse(PeriodMessage.LIBRARY_FUNCTION, position, quoted, exact);
            }
            double rounded = name == Name.E ? Math.E : name == Name.PI ? Math.PI : 2 * Math.PI;
            String literal = source.respell(start, end, times + Double.toHexString(rounded));
            return source.refuse(PeriodMessage.LIBRARY_CONSTANT, position, quoted, exact, literal);
        }
        if (!called && word.matches("(sqrt|exp|ln)(\\d+(\\.\\d+)?|pi)")) {
            String call = word.replaceFirst("(sqrt|exp|ln)(.+)", "$1($2)");
            return bareArgument(source, start, end, call);
        }
        String names = String.join(", ", Name.spellings());
        // tan(1) is no slip for tau, nor 2 in for ln.
        List<String> fitting = Arrays.stream(Name.values())
                .filter(name -> name.isConstant() != called)
                .map(Name::spelling)
                .toList();
        return Spelling.nearest(word, fitting)
                .map(nearest -> source.refuse(
                        PeriodMessage.MISSPELT_NAME, quoted, position, PeriodSource.quote(nearest), names))
                .orElseGet(() -> source.refuse(PeriodMessage.UNKNOWN_NAME, quoted, position, names));
    }

    /** The call is offered only where nothing after it could belong to the argument, as pi does in sqrt 2pi. */
    static PeriodException bareArgument(PeriodSource source, int start, int end, String call) {
        return Typography.plain(source.text()).substring(end).matches(SPACE + "*(\\).*)?")
                ? source.refuse(PeriodMessage.BARE_ARGUMENT, source.position(start), source.respell(start, end, call))
                : source.refuse(PeriodMessage.OPEN_ARGUMENT, source.position(start));
    }
}
