package io.github.rangereducer.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LinksTest {
    private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^```.*?^```");
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:)([^)\\s]+)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)");

    @ParameterizedTest
    @MethodSource("io.github.rangereducer.docs.Pages#all")
    void everyLinkResolves(Path page) throws IOException {
        assertEquals(List.of(), brokenLinks(page), page.toString());
    }

    @Test
    void theIndexListsEveryPage() throws IOException {
        Path index = Pages.CHECKOUT.resolve("docs/README.md");
        List<String> listed = links(index);
        for (Path page : Pages.all()) {
            String link = index.getParent().relativize(page).toString().replace('\\', '/');
            assertTrue(page.endsWith("README.md") || listed.contains(link), link);
        }
    }

    @Test
    void aMissingFileOrHeadingIsNoticed(@TempDir Path directory) throws IOException {
        Path page =
                Files.writeString(directory.resolve("a.md"), "# `A`, b\n[1](#a-b) [2](a.md#a-b) [3](a.md#c) [4](b.md)");

        assertEquals(List.of("a.md#c", "b.md"), brokenLinks(page));
    }

    private static List<String> brokenLinks(Path page) throws IOException {
        List<String> broken = new ArrayList<>();
        for (String link : links(page)) {
            String[] parts = link.split("#", 2);
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            if (!Files.exists(target) || (parts.length == 2 && !anchors(target).contains(parts[1]))) {
                broken.add(link);
            }
        }
        return broken;
    }

    private static List<String> links(Path page) throws IOException {
        return find(LOCAL_LINK, page);
    }

    /** As GitHub makes them. */
    private static List<String> anchors(Path page) throws IOException {
        return find(HEADING, page).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static List<String> find(Pattern pattern, Path page) throws IOException {
        String prose = CODE_BLOCK.matcher(Pages.read(page)).replaceAll("");
        return pattern.matcher(prose).results().map(match -> match.group(1)).toList();
    }
}
