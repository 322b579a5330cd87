package io.github.rangereducer.processor.cli;

import com.palantir.javapoet.ClassName;
import io.github.rangereducer.processor.certify.Design;
import io.github.rangereducer.processor.emit.ClassSource;
import io.github.rangereducer.processor.emit.Selection;
import io.github.rangereducer.processor.emit.Setting;
import io.github.rangereducer.processor.emit.Standalone;
import io.github.rangereducer.processor.ir.Program;
import io.github.rangereducer.processor.spec.Attribute;
import io.github.rangereducer.processor.spec.Message;
import io.github.rangereducer.processor.spec.Notation;
import io.github.rangereducer.processor.spec.Problem;
import io.github.rangereducer.processor.spec.Request;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code generate}: a class to copy into a project, which then needs neither of our jars. */
@Command(name = "generate", description = "Write one class of static methods that needs only the JDK.")
final class GenerateCommand implements Callable<Integer> {
    @Spec
    CommandSpec command = CommandSpec.create();

    @Mixin
    AttributeOptions attributes = new AttributeOptions();

    @Option(
            names = "--class",
            order = 1,
            required = true,
            paramLabel = "NAME",
            description = "The class, with its package: com.acme.Degrees.")
    @Nullable
    ClassName className;

    @Option(
            names = {"--methods", "--method"},
            order = 2,
            required = true,
            arity = "1..*",
            paramLabel = "LIST",
            hideParamSyntax = true,
            completionCandidates = MethodNames.All.class,
            description = "Any of these, with commas: ${COMPLETION-CANDIDATES}.")
    List<MethodNames> methodLists = new ArrayList<>();

    @Option(names = "--arrays", order = 3, description = "Add the methods' array forms.")
    boolean arrays;

    @Option(names = "--wide", order = 4, description = "Add their forms for a long and for a pair of doubles.")
    boolean wide;

    @Option(
            names = "--vector-api",
            order = 21,
            arity = "0..1",
            fallbackValue = "true",
            paramLabel = "BOOL",
            description =
                    "Add array loops on the Vector API. Compile the class with --add-modules jdk.incubator.vector.")
    boolean vectorApi;

    @Option(
            names = "--release",
            order = 5,
            paramLabel = "JAVA",
            converter = Converters.ToRelease.class,
            description = "The oldest Java to compile for, from 8. Default: 17.")
    int release = Standalone.STRICT_RELEASE;

    @Option(
            names = "--out",
            order = 6,
            paramLabel = "DIR",
            description = "Write the file under DIR, in its package's folder. Default: standard output.")
    @Nullable
    Path folder;

    @Option(names = "--force", order = 7, description = "Replace the file even if generate did not write it.")
    boolean force;

    @Option(names = "--standalone", hidden = true, arity = "0..1", fallbackValue = "true")
    boolean standalone = true;

    @Override
    public Integer call() throws Failure {
        ClassName name = Objects.requireNonNull(className);
        List<String> methods = MethodNames.All.list().stream()
                .filter(method ->
                        methodLists.stream().anyMatch(list -> list.names().contains(method)))
                .toList();
        if (methods.isEmpty()) {
            throw new ParameterException(
                    command.commandLine(), "--methods names no method. Try --methods sin,cos,mod.");
        }
        if (!standalone) {
            throw new ParameterException(
                    command.commandLine(), "generate writes only standalone classes. For others, use the annotation.");
        }
        if (force && folder == null) {
            throw new ParameterException(command.commandLine(), "--force needs --out.");
        }
        String source = source(name, methods);
        if (folder == null) {
            PrintWriter out = command.commandLine().getOut();
            out.print(source);
            out.flush();
        } else {
            Path file = fileIn(folder, name);
            OutputFile.requireReplaceable(file, start -> start.startsWith(mark(source)), force);
            OutputFile.write(file, source);
        }
        return ExitCode.OK;
    }

    /** The header, as far as the class's name. So a copy that the user has renamed is the user's. */
    private static String mark(String source) {
        return source.substring(0, source.indexOf(" --", source.indexOf(" --class ") + 1) + 1);
    }

    private String source(ClassName name, List<String> methods) throws Failure {
        Request request = attributes.request(methods, wide);
        Optional<Problem> problem = Standalone.problem(release, request, Notation.OPTIONS);
        if (problem.isPresent()) {
            throw new Failure(problem.get().text());
        }
        if (vectorApi && release < Standalone.STRICT_RELEASE) {
            throw new Failure("--vector-api needs --release 17 or later, but this class is for Java " + release + ".");
        }
        Design design = attributes.design(request);

        Setting setting = Setting.withoutInterface(
                name,
                new Standalone(release, Set.of(), Optional.of(commandLine(name, methods, request, design))),
                vectorApi);
        Program program = design.program();
        return ClassSource.render(program, Selection.ofStaticMethods(program, Set.copyOf(methods), arrays), setting);
    }

    /** Built from checked values, so that no text of the user's reaches the source, and no path of their machine. */
    private String commandLine(ClassName name, List<String> methods, Request request, Design design) {
        Map<Attribute, Object> written = design.spec().attributes();
        written.keySet().retainAll(request.values().keySet());
        String qualified = name.canonicalName();
        return Stream.of(
                        Notation.COMMAND + "generate",
                        "--class " + (qualified.contains("$") ? "'" + qualified + "'" : qualified),
                        Notation.OPTIONS.spell(written),
                        "--methods " + String.join(",", methods),
                        arrays ? "--arrays" : "",
                        wide ? "--wide" : "",
                        vectorApi ? "--vector-api" : "",
                        release == Standalone.STRICT_RELEASE ? "" : "--release " + release)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static Path fileIn(Path folder, ClassName name) throws Failure {
        try {
            return folder.resolve(name.canonicalName().replace('.', '/') + ".java");
        } catch (InvalidPathException e) {
            throw new Failure(Message.UNWRITABLE_NAME.format(name));
        }
    }
}
