package io.github.rangereducer.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.DoubleTrig;
import io.github.rangereducer.FloatTrig;
import io.github.rangereducer.testing.Declaration;
import io.github.rangereducer.testing.Generated;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The comments of a generated method name no variable that the method lacks. */
class GeneratedCommentsTest {
    /** From a method's Javadoc, if it has one, to the brace that is indented as its declaration is. */
    private static final Pattern METHOD = Pattern.compile(
            "(?ms)^( +)(?:/\\*\\*(?:[^*]|\\*[^/])*+\\*/\\s+)?(?:@Override\\s+)?[\\w<>\\[\\] ]+\\([^;{]*\\{$.*?^\\1}");

    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n]*");

    /** What no English word looks like: a letter or two, a name with a digit, camelCase or UPPER_CASE. */
    private static final Pattern VARIABLE =
            Pattern.compile("(?<![\\w'])(?:[a-z]{1,2}|[a-z]+[A-Z\\d]\\w*|[A-Z]+_\\w+)\\b");

    /** Short English words, and the manual's names for the input and the count of steps. */
    private static final Set<String> PROSE =
            Set.of("a an as at be by do go if in is it no of on or so to up x k".split(" ", -1));

    @Test
    void nameOnlyVariablesThatAreThere() {
        for (Generated generated : Generated.all(List.of(
                Declaration.of("", DoubleTrig.class),
                Declaration.of("period = \"360\", fma = false, rounding = FAITHFUL", DoubleTrig.class),
                Declaration.of("format = BINARY32, limbs = 2", FloatTrig.class)))) {
            assertTrue(METHOD.matcher(generated.source()).results().count() > 30, "the methods were not found");
            assertEquals(List.of(), strangers(generated.source()), generated.toString());
        }
    }

    @Test
    void aStrangerIsFound() {
        String method = "    /** Splits xr. */\n    double f(double xr) {\n        return xr; // ah + ye\n    }\n";
        assertEquals(List.of("ah in // ah + ye", "ye in // ah + ye"), strangers(method));
    }

    private static List<String> strangers(String source) {
        List<String> strangers = new ArrayList<>();
        for (String method : matches(METHOD, source)) {
            Set<String> present = matches(VARIABLE, COMMENT.matcher(method).replaceAll("")).stream()
                    .collect(Collectors.toSet());
            for (String comment : matches(COMMENT, method)) {
                matches(VARIABLE, comment).stream()
                        .filter(word -> !PROSE.contains(word) && !present.contains(word))
                        .forEach(word -> strangers.add(word + " in " + comment));
            }
        }
        return strangers;
    }

    private static List<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(MatchResult::group).toList();
    }
}
