package io.github.rangereducer.processor.period;

import io.github.rangereducer.processor.number.Rational;
import io.github.rangereducer.processor.period.Expression.Call;
import io.github.rangereducer.processor.period.Expression.Constant;
import io.github.rangereducer.processor.period.Expression.Literal;
import io.github.rangereducer.processor.period.Expression.Negation;
import io.github.rangereducer.processor.period.Expression.Operation;
import java.math.BigInteger;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Parses a period by recursive descent, and writes its canonical spelling on the way.
 *
 * <pre>
 * sum     = product { ("+" | "-") product }
 * product = signed { ("*" | "/") signed | power }
 * signed  = ("+" | "-") signed | power
 * power   = primary [ ("^" | "**") signed | superscript ]
 * primary = number | constant | function "(" sum ")" | "(" sum ")" | root primary
 * </pre>
 */
final class PeriodParser {
    record Parsed(Expression expression, String canonical) {}

    /** An operand without brackets, to which an implied product after it might be thought to belong. */
    private record OpenOperand(String role, int start) {}

    private static final Set<String> DEGREE_WORDS = Set.of("deg", "degree", "degrees");
    private static final String OPERATOR = "an operator";

    private final PeriodSource source;
    private final String plain;
    private final StringBuilder canonical = new StringBuilder();

    /** The offset just past the last thing read. */
    private int offset;

    private int depth;
    private @Nullable OpenOperand open;

    private PeriodParser(PeriodSource source) {
        this.source = source;
        this.plain = Typography.plain(source.text());
    }

    static Parsed parse(PeriodSource source) throws PeriodException {
        checkLength(source, source.text());
        PeriodParser parser = new PeriodParser(source);
        if (parser.atEnd()) {
            throw source.refuse(PeriodMessage.EMPTY);
        }
        Expression expression = parser.sum();
        if (!parser.atEnd()) {
            throw parser.expected(OPERATOR);
        }
        // The canonical spelling must parse too.
        checkLength(source, parser.canonical);
        return new Parsed(expression, parser.canonical.toString());
    }

    private static void checkLength(PeriodSource source, CharSequence spelling) throws PeriodException {
        if (spelling.length() > PeriodLimits.LENGTH) {
            throw source.refuse(PeriodMessage.TOO_LONG, spelling.length());
        }
    }

    private Expression sum() throws PeriodException {
        int start = next();
        Expression sum = product();
        while (peek() == '+' || peek() == '-') {
            char operator = copy();
            Expression term = product();
            sum = new Operation(operator, sum, term, start, offset);
        }
        return sum;
    }

    private Expression product() throws PeriodException {
        int start = next();
        open = null;
        Expression product = signed();
        while (true) {
            refuseDegrees();
            char operator = '*';
            if (peek() == '*' || peek() == '/') {
                operator = copy();
            } else if (atImpliedFactor()) {
                refuseOpenOperand();
                canonical.append(operator);
            } else {
                return product;
            }
            int factorStart = next();
            open = null;
            Expression factor = signed();
            if (operator == '/') {
                leaveOpen("divisor", factorStart);
            }
            product = new Operation(operator, product, factor, start, offset);
        }
    }

    private Expression signed() throws PeriodException {
        if (peek() != '+' && peek() != '-') {
            return power();
        }
        int start = next();
        descend();
        boolean negative = copy() == '-';
        Expression operand = signed();
        depth--;
        return negative ? new Negation(operand, start, offset) : operand;
    }

    private Expression power() throws PeriodException {
        int start = next();
        Expression base = primary();
        int operatorLength = plain.startsWith("**", next()) ? 2 : peek() == '^' ? 1 : 0;
        if (operatorLength == 0 && !Typography.isSuperscript(peek())) {
            return base;
        }
        descend();
        canonical.append('^');
        offset = next() + operatorLength;
        Expression exponent = operatorLength == 0 ? superscript() : exponent();
        depth--;
        return new Operation('^', base, exponent, start, offset);
    }

    private Expression exponent() throws PeriodException {
        int start = next();
        open = null;
        Expression exponent = signed();
        leaveOpen("exponent", start);
        return exponent;
    }

    private Expression superscript() throws PeriodException {
        int start = offset;
        StringBuilder digits = new StringBuilder();
        while (Typography.isSuperscript(at(offset))) {
            digits.append(Typography.lowered(at(offset++)));
        }
        if (!digits.toString().matches("[+-]?\\d+")) {
            throw source.refusePart(PeriodMessage.MALFORMED_NUMBER, start, offset);
        }
        BigInteger exponent = new BigInteger(digits.toString());
        if (exponent.signum() < 0) {
            // The sign is a level of its own in the canonical spelling.
            descend();
            depth--;
        }
        canonical.append(exponent);
        return new Literal(Rational.of(exponent), exponent.toString(), start, offset);
    }

    private Expression primary() throws PeriodException {
        if (Typography.isDigit(peek()) || peek() == '.') {
            Literal literal = NumberReader.read(source, plain, next());
            offset = literal.end();
            canonical.append(literal.text());
            return literal;
        }
        if (peek() == '(') {
            return bracketed();
        }
        if (peek() == Typography.ROOT) {
            return root();
        }
        if (Character.isLetter(peek())) {
            return named();
        }
        throw expected("a number, a name or \"(\"");
    }

    private Expression bracketed() throws PeriodException {
        int start = next();
        descend();
        copy();
        Expression inside = sum();
        if (atEnd()) {
            throw source.refuse(PeriodMessage.UNCLOSED_BRACKET, source.position(start));
        }
        if (peek() != ')') {
            throw expected(OPERATOR + " or \")\"");
        }
        copy();
        depth--;
        open = null;
        return inside;
    }

    private Expression root() throws PeriodException {
        int start = next();
        offset = start + 1;
        canonical.append(Name.SQRT.spelling());
        if (peek() == '(') {
            Expression radicand = bracketed();
            return new Call(Name.SQRT, radicand, start, offset);
        }
        descend();
        canonical.append('(');
        Expression radicand = primary();
        canonical.append(')');
        depth--;
        leaveOpen("root", radicand.start());
        return new Call(Name.SQRT, radicand, start, offset);
    }

    private Expression named() throws PeriodException {
        int start = next();
        String word = word();
        Name name = Name.of(word).orElseThrow(() -> UnknownNames.refuse(source, word, start));
        // The plain text has one char and a space where the source has a surrogate pair, as in an italic pi.
        offset = source.text().offsetByCodePoints(start, word.length());
        canonical.append(name.spelling());
        if (name.isConstant()) {
            // Spreadsheets and SQL write PI().
            offset += plain.startsWith("()", offset) ? 2 : 0;
            return new Constant(name, start, offset);
        }
        if (peek() != '(') {
            throw bareArgument(start);
        }
        refuseSecondArgument(name);
        Expression argument = bracketed();
        return new Call(name, argument, start, offset);
    }

    private PeriodException bareArgument(int start) throws PeriodException {
        if (!Typography.isDigit(peek()) && !Character.isLetter(peek())) {
            return expected("\"(\"");
        }
        int nameEnd = offset;
        descend();
        Expression argument = primary();
        String call =
                source.text().substring(start, nameEnd) + "(" + source.text().substring(argument.start(), offset) + ")";
        return UnknownNames.bareArgument(source, start, offset, call);
    }

    /** In log(8,2) the comma must not be explained as a decimal mark alone. */
    private void refuseSecondArgument(Name function) throws PeriodException {
        for (int i = next() + 1; i < plain.length() && at(i) != '(' && at(i) != ')'; i++) {
            if (at(i) == ',') {
                throw source.refuse(PeriodMessage.SECOND_ARGUMENT, source.position(i), function.spelling());
            }
        }
    }

    private boolean atImpliedFactor() {
        return Character.isLetter(peek()) || peek() == '(' || peek() == Typography.ROOT;
    }

    private void leaveOpen(String role, int start) {
        if (open == null) {
            open = new OpenOperand(role, start);
        }
    }

    /** 1/2pi and 2^2pi. */
    private void refuseOpenOperand() throws PeriodException {
        OpenOperand operand = open;
        if (operand == null) {
            return;
        }
        int gap = offset;
        int factorStart = next();
        StringBuilder apart = new StringBuilder();
        while (atImpliedFactor()) {
            int start = next();
            power();
            apart.append('*').append(source.text(), start, offset);
        }
        String together = "(" + source.text().substring(operand.start(), offset) + ")";
        String choices = source.respell(operand.start(), offset, together) + " or "
                + source.respell(gap, offset, apart.toString());
        throw source.refuse(PeriodMessage.IMPLIED_PRODUCT, source.position(factorStart), operand.role(), choices);
    }

    private void refuseDegrees() throws PeriodException {
        int length = peek() == Typography.DEGREE ? 1 : DEGREE_WORDS.contains(word()) ? word().length() : 0;
        if (length > 0) {
            int end = next() + length;
            // In 1/2°, 2°^2 and 23°26', a factor in the sign's place would bind to something else.
            if (open != null || !plain.substring(end).matches(Typography.SPACE + "*(([-+/)]|\\*(?!\\*)).*)?")) {
                throw source.refuse(PeriodMessage.DEGREES_WITHIN, source.position(next()));
            }
            throw source.refuse(
                    PeriodMessage.DEGREES,
                    source.position(next()),
                    source.respell(offset, end, ""),
                    source.respell(offset, end, "*pi/180"));
        }
    }

    private void descend() throws PeriodException {
        if (++depth > PeriodLimits.NESTING) {
            throw source.refuse(PeriodMessage.TOO_DEEP, source.position(next()));
        }
    }

    private PeriodException expected(String wanted) {
        int start = next();
        if (atEnd()) {
            return source.refuse(PeriodMessage.EXPECTED, source.position(start), wanted, "the end");
        }
        int end = source.text().offsetByCodePoints(start, 1);
        if (Typography.isDigit(peek()) || Typography.isSuperscript(peek()) || "+-*/^().".indexOf(peek()) >= 0) {
            return source.refuse(PeriodMessage.EXPECTED, source.position(start), wanted, source.quote(start, end));
        }
        return source.refusePart(PeriodMessage.UNEXPECTED_CHARACTER, start, end);
    }

    /** The word that comes next, with any qualifier, as in Math.PI. A Greek constant is a word by itself. */
    private String word() {
        if (peek() == 'π' || peek() == 'τ') {
            return String.valueOf(peek());
        }
        int end = next();
        while (Character.isLetterOrDigit(at(end))
                || at(end) == '_'
                || (at(end) == '.' && Character.isLetterOrDigit(at(end + 1)))) {
            end++;
        }
        return plain.substring(next(), end);
    }

    /** Reads the next character into the canonical spelling. */
    private char copy() {
        char c = peek();
        offset = next() + 1;
        canonical.append(c);
        return c;
    }

    /** The offset of the next character that is not a space. */
    private int next() {
        int next = offset;
        while (Typography.isSpace(at(next))) {
            next++;
        }
        return next;
    }

    private boolean atEnd() {
        return next() == plain.length();
    }

    private char peek() {
        return at(next());
    }

    private char at(int index) {
        return index < plain.length() ? plain.charAt(index) : '\0';
    }
}
