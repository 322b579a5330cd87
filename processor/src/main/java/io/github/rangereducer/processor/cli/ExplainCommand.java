package io.github.rangereducer.processor.cli;

import io.github.rangereducer.processor.certify.Design;
import io.github.rangereducer.processor.emit.CertificateProse;
import io.github.rangereducer.processor.trig.contract.Trig;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code explain}: tries parameters without a build. */
@Command(name = "explain", description = "Print what can be proved for these parameters: the certificate.")
final class ExplainCommand implements Callable<Integer> {
    @Spec
    CommandSpec command = CommandSpec.create();

    @Mixin
    AttributeOptions attributes = new AttributeOptions();

    @Option(names = "--trig", order = 1, description = "Prove sin, cos and tan too.")
    boolean trig;

    @Option(names = "--wide", order = 2, description = "Prove the forms for a long and for a pair of doubles too.")
    boolean wide;

    @Option(names = "--json", order = 3, description = "Print one JSON object.")
    boolean json;

    @Option(
            names = "--standalone",
            order = 30,
            arity = "0..1",
            fallbackValue = "true",
            paramLabel = "BOOL",
            description = "Accepted as on the annotation. It changes no bound.")
    boolean standalone;

    @Override
    public Integer call() throws Failure {
        List<String> methods = new ArrayList<>(List.of("reduce", "reduceInSteps", "remainder", "mod"));
        if (trig) {
            methods.addAll(Trig.NAMES);
        }
        Design design = attributes.design(attributes.request(methods, wide));
        PrintWriter out = command.commandLine().getOut();
        out.print(json ? CertificateJson.of(design, standalone) : CertificateProse.text(design.program()));
        out.flush();
        return ExitCode.OK;
    }
}
