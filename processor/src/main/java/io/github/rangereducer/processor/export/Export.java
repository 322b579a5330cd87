package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.certify.Design;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.reduce.contract.TableReduction;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.SineTable;
import io.github.rangereducer.processor.trig.contract.Functions;
import io.github.rangereducer.processor.trig.contract.Trig;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns a design into scripts for Gappa and Sollya, and says what they prove and what they do not. */
public final class Export {
    private final Design design;
    private final Spec spec;
    private final Folder folder;
    private final TableScript table;

    private Export(Design design) {
        this.design = design;
        spec = design.spec();
        table = new TableScript(spec);
        folder = new Folder("For period " + spec.period().text() + " in " + spec.format() + ", with n = " + spec.n()
                + ", m = " + spec.m() + ", and " + spec.limbs() + " limbs of " + spec.limbBits() + " bits in the "
                + spec.layout() + " layout. A claim is for every finite x, unless it gives a range.");
    }

    public static Folder of(Design design) {
        Export export = new Export(design);
        export.reductions();
        if (showsSines(design.spec())) {
            export.sines();
        }
        export.folder.add(export.table.build());
        export.listTrusted();
        return export.folder;
    }

    /** A faithful sine has no rounding test, and its bound is not exported. */
    private static boolean showsSines(Spec spec) {
        return spec.wanted().hasAny(Trig.NAMES) && spec.rounding() == Rounding.CORRECT;
    }

    private void sines() {
        SineTable values =
                design.variants().get(0).find(Functions.class).orElseThrow().table();
        SinesScript sines = new SinesScript(spec, values);
        for (Context variant : design.variants()) {
            try {
                new TrigScripts(design, variant, prefix(variant), table, sines, folder).write();
            } catch (Unproved e) {
                throw new IllegalStateException("a join that was proved no longer is", e);
            }
        }
        folder.add(sines.build());
    }

    private String prefix(Context variant) {
        return design.variants().size() == 1 ? "" : variant.math().fma() ? "fma-" : "dekker-";
    }

    private void reductions() {
        List<String> rows = new ArrayList<>();
        for (Context variant : design.variants()) {
            rows.addAll(new ReductionScripts(
                            design,
                            variant.find(TableReduction.class).orElseThrow().proof(),
                            table,
                            Optional.empty(),
                            folder)
                    .write(prefix(variant), ReductionScripts.FULL));
        }
        folder.claim(
                "exactSteps",
                "No step of the reduction that a script takes as exact rounds, and none overflows. For the least x, a recovered"
                        + " error may round, and the bounds allow for that.",
                rows);
        folder.claim(
                "wholePeriods",
                "What the reduction drops is whole periods, and k is the integer in the low bits of shiftedK.",
                rows);
        folder.claim(
                "maxResidual",
                "|x / step - k| <= " + Hex.of(design.figure("maxResidual")) + ", modulo the period.",
                rows);
        double stepError = ReductionScripts.stepError(spec, design.figure("stepError"));
        claimError("stepError", "reduceInSteps", stepError, design.figure("stepError"), rows);
        double absoluteError = ReductionScripts.absoluteError(spec, design.figure("absoluteError"));
        claimError("absoluteError", "reduce", absoluteError, design.figure("absoluteError"), rows);
    }

    private void claimError(String name, String method, double shown, double certified, List<String> rows) {
        String figure = shown > certified ? "The certificate's is smaller." : "That is the certificate's bound.";
        folder.claim(name, method + " is off by at most " + Hex.of(shown) + ". " + figure, rows);
        if (shown > certified) {
            folder.trust("That " + name + " is as small as " + Hex.of(certified) + ".");
        }
    }

    private void listTrusted() {
        folder.trust("Gappa and Sollya themselves, and that Java rounds to the nearest value, as IEEE 754 says.");
        folder.trust("That the scripts are the steps and constants of the Java class. Both are printed from one kernel,"
                + " under the same names, and can be compared by eye.");
        folder.trust(
                "That the goals say what the claims say, and that the hypotheses marked input leave out no input.");
        folder.trust("The code around the kernels: finding the row, scaling x, reading k from its bits, the signs of"
                + " zeros, NaN and the infinities, and the loops of the array methods.");
        folder.trust("That a lemma which holds at one scale holds at every power of two, where nothing overflows or"
                + " underflows, and that adding zero is exact.");
        if (spec.period().rational().isPresent()) {
            folder.trust("That a multiple of the step gives exactly zero. Also that the period equals the fraction that"
                    + " Sollya uses, which it compares to 2000 bits.");
        }
        folder.trust("relativeError, worstCaseDistance and worstCaseInput.");
        folder.trust("remainder, mod and the other wraps, oscillators, and every method on a long or on two doubles.");
        if (!showsSines(spec)) {
            folder.trust(
                    spec.wanted().hasAny(Trig.NAMES)
                            ? "sin, cos and tan: only rounding = CORRECT is exported."
                            : "sin, cos and tan.");
            return;
        }
        folder.trust("tan, the accurate path that settles what fails a rounding test, and the figure fastTrigError.");
        folder.trust(
                "The code around the sines: which reduction an x takes, finding the entry, unfolding the table from"
                        + " its first quarter, the sign or turn that k gives a sine with no table, and the shortcut for a tiny x.");
        folder.trust("That sin(a + b) = sin(a) cos(b) + cos(a) sin(b), that a sine moves by no more than its angle, the"
                + " triangle inequality, and that rounding is monotonic.");
        folder.trust(
                "That the error of a product, found by an FMA or by Dekker's kernel, is off by at most 2^p times the"
                        + " least positive value where it underflows. Elsewhere a lemma shows it exact.");
    }
}
