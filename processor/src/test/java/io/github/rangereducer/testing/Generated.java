package io.github.rangereducer.testing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;

/** The processor's answer to one {@link Declaration}: a class, or the errors that refuse it. */
public final class Generated {
    private static final List<String> STRICT = List.of("-Xlint:all,-processing", "-Werror");

    private final Declaration declaration;
    private final String className;
    private final List<String> errors;
    private final Compiled compiled;

    private Generated(Declaration declaration, String className, List<String> errors, Compiled compiled) {
        this.declaration = declaration;
        this.className = className;
        this.errors = errors;
        this.compiled = compiled;
    }

    /** For example {@code Generated.of("n = 1, limbBits = 53", DoubleReducer.class)}. */
    public static Generated of(String attributes, Class<?>... supertypes) {
        return all(List.of(Declaration.of(attributes, supertypes))).get(0);
    }

    /**
     * Processes many declarations in one javac run; a refused one does not stop the others from loading.
     *
     * @throws AssertionError if a refused declaration leaves a file, or a generated file does not compile silently
     */
    public static List<Generated> all(List<Declaration> declarations) {
        List<Source> sources = new ArrayList<>();
        for (Declaration declaration : declarations) {
            sources.add(declaration.source("Reducer" + sources.size()));
        }
        Compiled processed = Javac.compile(STRICT, sources);
        Compiled compiled = processed.succeeded() ? processed : compileAccepted(sources, processed);
        List<Generated> results = new ArrayList<>();
        for (int i = 0; i < sources.size(); i++) {
            String className = implementationOf(sources.get(i));
            List<String> errors = errorsIn(sources.get(i), processed);
            if (errors.isEmpty() != processed.generatedSources().containsKey(className)) {
                throw new AssertionError(declarations.get(i) + " must give either errors or a file:\n" + processed);
            }
            results.add(new Generated(declarations.get(i), className, errors, compiled));
        }
        return results;
    }

    /**
     * Compiles classes that were printed without the processor. The i-th must be {@code demo.Reducer<i>Impl}, and
     * implement {@code demo.Reducer<i>}.
     */
    public static List<Generated> printed(Declaration declaration, List<String> texts) {
        List<Source> sources = new ArrayList<>();
        Map<String, String> printed = new LinkedHashMap<>();
        for (String text : texts) {
            Source contract = declaration.source("Reducer" + printed.size());
            printed.put(implementationOf(contract), text);
            sources.addAll(List.of(contract, new Source(implementationOf(contract), text)));
        }
        Compiled compiled = Javac.compile(List.of(), List.of(), sources);
        if (!compiled.succeeded()) {
            throw new AssertionError("Generated source does not compile:\n" + compiled);
        }
        Compiled whole = new Compiled(true, List.of(), printed, compiled.classes());
        return printed.keySet().stream()
                .map(name -> new Generated(declaration, name, List.of(), whole))
                .toList();
    }

    /** javac writes no class after an error, so the accepted interfaces get a run of their own. */
    private static Compiled compileAccepted(List<Source> sources, Compiled processed) {
        List<Source> accepted = new ArrayList<>();
        for (Source source : sources) {
            String text = processed.generatedSources().get(implementationOf(source));
            if (text != null) {
                accepted.add(source);
                accepted.add(new Source(implementationOf(source), text));
            }
        }
        if (accepted.isEmpty()) {
            return processed;
        }
        Compiled compiled = Javac.compile(STRICT, List.of(), accepted);
        if (!compiled.succeeded()) {
            throw new AssertionError("Generated source does not compile:\n" + compiled);
        }
        return compiled.withGeneratedSourcesOf(processed);
    }

    private static String implementationOf(Source source) {
        return source.name() + "Impl";
    }

    private static List<String> errorsIn(Source source, Compiled compiled) {
        var uri = source.toFileObject().toUri();
        return compiled.diagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .filter(diagnostic -> diagnostic.getSource() != null
                        && diagnostic.getSource().toUri().equals(uri))
                .map(diagnostic -> diagnostic.getMessage(Locale.ROOT))
                .toList();
    }

    public Declaration declaration() {
        return declaration;
    }

    public boolean accepted() {
        return errors.isEmpty();
    }

    public List<String> errors() {
        return errors;
    }

    /** The binary name of the generated class. */
    public String className() {
        return className;
    }

    public String source() {
        return output().generatedSource(className);
    }

    public byte[] classBytes() {
        return output().classBytes(className);
    }

    /** Every class of the batch, by binary name. */
    public Map<String, byte[]> batchClasses() {
        return output().classes();
    }

    /** The generated class's {@code INSTANCE}. */
    public <T> T as(Class<T> type) {
        return output().instance(className, type);
    }

    private Compiled output() {
        if (!accepted()) {
            throw new AssertionError(declaration + " was refused: " + errors);
        }
        return compiled;
    }

    @Override
    public String toString() {
        return declaration.toString();
    }
}
