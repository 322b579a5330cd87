package io.github.rangereducer.processor.embed;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** All the pieces of the runtime's support package, in the order of its source. The jar holds them as a resource. */
public final class SupportCode {
    private final Map<String, Piece> pieces = new LinkedHashMap<>();

    public SupportCode(boolean forJava8) {
        try (InputStream resource = SupportCode.class.getResourceAsStream(resourceName(forJava8))) {
            Objects.requireNonNull(resource, "the processor was built without its support code");
            for (String text : new String(resource.readAllBytes(), StandardCharsets.UTF_8).split(Piece.END, -1)) {
                Piece piece = Piece.decode(text);
                pieces.put(piece.id(), piece);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the resource, under the root of the processor's classes. */
    public static void save(List<Piece> pieces, Path classes, boolean forJava8) throws IOException {
        Path folder = classes.resolve(SupportCode.class.getPackageName().replace('.', '/'));
        String text = pieces.stream().map(Piece::encoded).collect(Collectors.joining(Piece.END));
        Files.writeString(folder.resolve(resourceName(forJava8)), text);
    }

    private static String resourceName(boolean forJava8) {
        return forJava8 ? "support-8.bin" : "support.bin";
    }

    /** The piece with an id. A method whose parameters are wider than that says must be the only one with so many. */
    private String resolve(String id) {
        if (pieces.containsKey(id)) {
            return id;
        }
        String start = id.substring(0, id.indexOf('(') + 1);
        List<String> fitting = pieces.keySet().stream()
                .filter(known -> !start.isEmpty() && known.startsWith(start))
                .filter(known -> known.split(",", -1).length == id.split(",", -1).length)
                .toList();
        // A constructor that nobody wrote is no piece.
        if (fitting.isEmpty() && id.endsWith(".<init>()")) {
            return id.substring(0, id.indexOf('.'));
        }
        if (fitting.size() != 1) {
            throw new IllegalStateException("the support code has no one member for " + id);
        }
        return fitting.get(0);
    }

    /**
     * The source of the roots and of all that they reach, one text for each class.
     *
     * @param typeNames says what to call a type, given the id of its piece or else its qualified name
     */
    public List<String> print(Collection<String> roots, UnaryOperator<String> typeNames) {
        Set<String> reached = reach(roots.stream().map(this::resolve).toList());
        Map<String, List<Piece>> children = new HashMap<>();
        for (Piece piece : pieces.values()) {
            if (reached.contains(piece.id())) {
                children.computeIfAbsent(piece.parent(), parent -> new ArrayList<>())
                        .add(piece);
            }
        }
        return children.getOrDefault("", List.of()).stream()
                .map(type -> Piece.named(text(type, children), typeNames))
                .toList();
    }

    private Set<String> reach(Collection<String> roots) {
        Set<String> reached = new HashSet<>();
        Deque<String> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            while (!pending.isEmpty()) {
                String id = pending.pop();
                if (reached.add(id)) {
                    pending.addAll(Objects.requireNonNull(pieces.get(id), id).uses());
                }
            }
            for (Piece piece : pieces.values()) {
                if (!reached.contains(piece.id())
                        && reached.contains(piece.parent())
                        && !Collections.disjoint(reached, piece.triggers())) {
                    pending.add(piece.id());
                }
            }
        }
        return reached;
    }

    private static String text(Piece piece, Map<String, List<Piece>> children) {
        StringBuilder inside = new StringBuilder();
        boolean inConstants = false;
        for (Piece child : children.getOrDefault(piece.id(), List.of())) {
            if (inConstants && !child.isEnumConstant()) {
                inside.setCharAt(inside.lastIndexOf(","), ';');
            }
            inConstants = child.isEnumConstant();
            inside.append(text(child, children));
        }
        boolean startsBlank = inside.length() > 0 && inside.charAt(0) == '\n';
        return piece.head() + inside.substring(startsBlank ? 1 : 0) + piece.tail();
    }
}
