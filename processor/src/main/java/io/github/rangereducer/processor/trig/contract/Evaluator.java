package io.github.rangereducer.processor.trig.contract;

import static io.github.rangereducer.processor.analysis.Directed.SAFETY;
import static io.github.rangereducer.processor.analysis.Directed.addUp;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Answer;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.LookUpTable;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Accuracy;
import io.github.rangereducer.processor.logic.Angle;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Attempt;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Enclosure;
import io.github.rangereducer.processor.logic.Meaning;
import io.github.rangereducer.processor.logic.Plumbing;
import io.github.rangereducer.processor.logic.Proved;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.logic.Result;
import io.github.rangereducer.processor.logic.Tolerance;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.reduce.contract.Rows;
import io.github.rangereducer.processor.spec.Attribute;
import io.github.rangereducer.processor.spec.Figures;
import io.github.rangereducer.processor.spec.Message;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.table.SineTable;
import io.github.rangereducer.processor.trig.Evaluation;
import io.github.rangereducer.processor.trig.TableWaves;
import io.github.rangereducer.processor.trig.Wave;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The sine and the tangent of an angle: k steps plus a residual, with a slack. It takes the residue of any reduction. */
public final class Evaluator extends Contract {
    private final Functions functions;
    private final Neighbourhood around;
    private final WaveChoice waves;
    private final LookUpTable sines;
    private final Tolerance tolerance;

    /** What a correctly rounded sine's margin is without its slack, and then a tangent's. */
    private final double sineMargin;

    private final double tangentMargin;

    /** For a faithful result: the kernels' own relative error, and what they need of a reduction. */
    private final double ownError;

    private final SlackNeed need;
    private final Map<Optional<Proved>, Routine> sineRoutines = new HashMap<>();
    private final Map<Optional<Proved>, Routine> tangentRoutines = new HashMap<>();

    private record Shared(LookUpTable sines) {}

    /** For residuals and low parts of at most these sizes. With n = 1 there is no table, and the summation is not used. */
    public Evaluator(Context context, double maxY, double maxLow, TableWaves.Summation summation)
            throws Unproved, Refusal {
        super(context);
        functions = Functions.of(context);
        around = new Neighbourhood(functions.table(), maxY);
        if (!(around.maxAngle() < 1 && around.leastSine() > 0)) {
            throw new Refusal(
                    Refusal.SIZES,
                    Message.TRIG_RESIDUAL,
                    spec.m(),
                    spec.n(),
                    maxY / spec.step().absDown());
        }
        waves = hasTable()
                ? WaveChoice.ofTable(math, spec, around, maxLow, summation)
                : WaveChoice.ofQuarters(math, spec, around, maxLow);
        require(waves.sine().waves().size() == 1 && waves.tangent().waves().size() == 2, "a kernel has other waves");
        Precision format = spec.precision();
        int parts = waves.sine().waves().get(0).sine().size();
        sines = context.shared(Shared.class, each -> new Shared(lookUp(functions.table(), parts)))
                .sines();

        // An FMA would hold both of a slack's constants in registers, which the longest scalar kernel cannot spare.
        Arithmetic ofSlack = math.unfused();
        if (spec.rounding() == Rounding.CORRECT) {
            CorrectRounding ofSine = CorrectRounding.of(waves.sine(), waves.sineModel(), format);
            CorrectRounding ofTangent = CorrectRounding.of(waves.tangent(), waves.tangentModel(), format);
            keep(ofSine.theorems());
            keep(ofTangent.theorems());
            need = ofSine.need().anywhere(maxY).max(ofTangent.need().anywhere(maxY));
            sineMargin = ofSine.maxMargin();
            tangentMargin = ofTangent.maxMargin();
            ownError = 0;
            double most = CorrectRounding.MAX_SLACK;
            tolerance = tolerance(ofSlack, "", Precision.DOUBLE, maxY, maxLow, most, need.forSlope(around.maxSlope()));

            return;
        }
        FaithfulRounding ofSine = FaithfulRounding.of(waves.sine(), waves.sineModel(), format);
        FaithfulRounding ofTangent = FaithfulRounding.of(waves.tangent(), waves.tangentModel(), format);
        keep(ofSine.theorems());
        keep(ofTangent.theorems());
        need = ofSine.need().max(ofTangent.need()).max(SlackNeed.atLeast(Enclosure.leastMargin(Precision.DOUBLE)));
        sineMargin = 0;
        tangentMargin = 0;
        // A tangent has the errors of two waves.
        ownError = Math.max(
                around.relative(ofSine.bySine(), ofSine.byY()),
                2 * around.relative(ofTangent.bySine(), ofTangent.byY()));
        Tolerance.Need guarded = need.forSlope(around.maxSlope()).times(FaithfulRounding.guard(format));
        tolerance = tolerance(ofSlack, "", Precision.DOUBLE, maxY, maxLow, Double.POSITIVE_INFINITY, guarded);

        requireFaithful(quickError());
    }

    private static LookUpTable lookUp(SineTable table, int parts) {
        List<LookUpTable.Line> lines = new ArrayList<>();
        for (SineTable.Entry entry : table.entries()) {
            lines.add(new LookUpTable.Line(entry.parts(parts), "step " + lines.size()));
        }
        String doc = "The sine at each step, and its slope per unit of x, each "
                + (parts == 1 ? "rounded to nearest." : "as a sum of two doubles.");
        return new LookUpTable("Sines", doc, Type.DOUBLE, lines, true);
    }

    /** The relative error of a faithful result that passes its test. */
    private double quickError() {
        return withOwnError(2 * SAFETY / FaithfulRounding.guard(spec.precision()));
    }

    double withOwnError(double ofReduction) {
        return addUp(ofReduction, ownError) * SAFETY;
    }

    void requireFaithful(double error) throws Refusal {
        double needed = Math.scalb(1.0, -spec.precision().p() - 1);
        if (!(error < needed)) {
            throw new Refusal(
                    List.of(Attribute.M, Attribute.ROUNDING),
                    Message.NOT_FAITHFUL,
                    Figures.bound(needed),
                    spec.m(),
                    Figures.bound(error));
        }
    }

    Neighbourhood around() {
        return around;
    }

    SlackNeed need() {
        return need;
    }

    public boolean hasTable() {
        return spec.n() > 1;
    }

    public Evaluation sine() {
        return waves.sine();
    }

    public Evaluation tangent() {
        return waves.tangent();
    }

    /** Of their polynomials. */
    public List<Integer> degrees() {
        return waves.degrees();
    }

    public Tolerance tolerance() {
        return tolerance;
    }

    private Accuracy accuracy(Angle angle, Meaning meaning) {
        // (1 + |tan|) / |cos| is at most sqrt(2) * (1 + tan^2).
        double error = meaning.equals(functions.tan())
                ? 1.5 * addUp(tangentMargin, angle.maxSlack())
                : addUp(sineMargin, angle.maxSlack());
        return angle.residue()
                .source()
                .or(functions.ensuring(this, spec.rounding() == Rounding.CORRECT ? error * SAFETY : quickError()));
    }

    /** k, after the turn, and then yh, yl and the slack. */
    private List<Node> arguments(Angle angle, Meaning meaning) {
        angle.require(tolerance, Residue.Steps.inUnits(spec));
        Residue residue = angle.residue();
        Node k = meaning.equals(functions.tan()) ? residue.k() : functions.turned(residue.k(), meaning);
        return List.of(k, residue.rest().hi(), residue.rest().lo(), angle.slack());
    }

    /** With its steps written out, as a loop needs them. */
    public Attempt inline(Angle angle, Meaning meaning) {
        Evaluation kernel = meaning.equals(functions.tan()) ? tangent() : sine();
        Answer answer = answer(kernel, withEntries(kernel, arguments(angle, meaning)));
        Residue residue = angle.residue();
        return attempt(
                residue.subject(),
                meaning,
                accuracy(angle, meaning),
                residue.guards(),
                answer.tests(),
                answer.result());
    }

    /** By a routine that all arguments share. */
    public Attempt called(Angle angle, Meaning meaning) {
        Node fast = orNaN(meaning, arguments(angle, meaning)).named("fast");
        Residue residue = angle.residue();
        return attempt(
                residue.subject(),
                meaning,
                accuracy(angle, meaning),
                residue.guards(),
                List.of(Plumbing.isNumber(fast)),
                fast);
    }

    Node orNaN(Meaning meaning, List<Node> arguments) {
        return routine(meaning, Optional.empty()).call(arguments);
    }

    /** By a routine that calls the slow one itself if in doubt, which is quicker than a test for NaN in its caller. */
    public Result settled(Angle angle, Meaning meaning, Proved slow) {
        Argument x = angle.residue().subject();
        require(angle.residue().guards().isEmpty(), "a routine would lose an angle's guard");
        List<Node> arguments = Graph.concat(arguments(angle, meaning), x.as(slow.form()), meaning.uniforms());
        Node value = routine(meaning, Optional.of(slow)).call(arguments);
        return result(x, meaning, accuracy(angle, meaning).or(slow.accuracy()), value);
    }

    private Routine routine(Meaning meaning, Optional<Proved> slow) {
        boolean isTangent = meaning.equals(functions.tan());
        return (isTangent ? tangentRoutines : sineRoutines).computeIfAbsent(slow, absent -> {
            Meaning general = isTangent ? functions.tan() : functions.anySine();
            Optional<Argument> x = slow.map(routine -> context.argument(routine.form()));
            List<Node> more = x.map(each -> Graph.concat(each.as(each.form()), general.uniforms()))
                    .orElse(List.of());
            Node inDoubt = slow.map(
                            routine -> routine.of(x.orElseThrow(), general).value())
                    .orElse(plumbing.literal(Double.NaN));
            String suffix = slow.isPresent() ? "At" : "OrNaN";
            String doc = slow.isPresent()
                    ? " If its rounding is in doubt, it starts again from the bits of the input."
                    : " It is NaN if its rounding is in doubt.";
            List<Node> angle = Graph.concat(
                    List.of(Node.input(Type.INT, "k")),
                    Plumbing.inputsLike(inputs(sine()).subList(0, 3)));
            return isTangent
                    ? tangentRoutine(suffix, doc, angle, more, inDoubt)
                    : sineRoutine(suffix, doc, angle, more, inDoubt);
        });
    }

    private Routine sineRoutine(String suffix, String doc, List<Node> angle, List<Node> more, Node inDoubt) {
        Routine.Exit[] exits = {
            Routine.Exit.when(List.of(), answer(sine(), withEntries(sine(), angle))), Routine.Exit.otherwise(inDoubt)
        };
        return new Routine(
                "sine" + suffix,
                "The sine at k steps plus a residual, from the sine and its slope at that step." + doc,
                Graph.concat(angle, more),
                // One more test would slow the commonest call by a twentieth.
                more.isEmpty()
                        ? unlessBesideZero(functions.isAtZero(angle.get(0)), angle, inDoubt, exits)
                        : List.of(exits));
    }

    private Routine tangentRoutine(String suffix, String doc, List<Node> angle, List<Node> more, Node inDoubt) {
        List<Node> parameters = Plumbing.inputsLike(inputs(tangent()));
        Routine quotient = new Routine(
                "quotient" + suffix,
                "The tangent, as a sine over a cosine that share a factor. It is apart from its caller so that each is small enough to inline.",
                Graph.concat(parameters, more),
                List.of(Routine.Exit.when(List.of(), answer(tangent(), parameters)), Routine.Exit.otherwise(inDoubt)));
        return new Routine(
                "tangent" + suffix,
                "The tangent at k steps plus a residual." + doc,
                Graph.concat(angle, more),
                unlessBesideZero(
                        functions.isAtAxis(angle.get(0)),
                        angle,
                        inDoubt,
                        Routine.Exit.otherwise(quotient.call(Graph.concat(withEntries(tangent(), angle), more)))));
    }

    /** Gives up at once on an angle so near a zero or a pole that the rounding test would mostly fail. Those come in crowds. */
    private List<Routine.Exit> unlessBesideZero(Node isAtZero, List<Node> angle, Node inDoubt, Routine.Exit... usual) {
        List<Routine.Exit> exits = new ArrayList<>(List.of(usual));
        if (spec.rounding() == Rounding.CORRECT) {
            Node factor = Node.constant(
                    Type.DOUBLE,
                    "BESIDE_ZERO",
                    Math.scalb(around.maxSlope(), -spec.precision().p() - 2),
                    "Beside a zero, the fast path is tried only if this times the residual is more than the slack.");
            Node isNear = angle.get(1).plus(angle.get(2)).abs().times(factor).is(Op.AT_MOST, angle.get(3));
            byLemma("doubts", angle, isNear);
            exits.add(0, new Routine.Exit(List.of(isNear, isAtZero), List.of(), inDoubt));
        }
        return exits;
    }

    /** The residual, the slack, and then each wave's entry. */
    public static List<Node> inputs(Evaluation kernel) {
        List<Node> inputs = Graph.concat(kernel.residual().nodes(), List.of(kernel.slack()));
        kernel.waves().forEach(wave -> inputs.addAll(WaveModel.entry(wave)));
        return inputs;
    }

    private static Answer answer(Evaluation kernel, List<Node> arguments) {
        return kernel.answer().apply(inputs(kernel), arguments);
    }

    /** The arguments for those inputs. A second wave is the one a quarter period earlier. */
    private List<Node> withEntries(Evaluation kernel, List<Node> angle) {
        List<Node> arguments = new ArrayList<>(angle.subList(1, angle.size()));
        Node step = angle.get(0);
        for (Wave wave : kernel.waves()) {
            List<Node> entry = WaveModel.entry(wave);
            require(entry.size() == (hasTable() ? sines.width() : 2), "a wave takes other parts than the table has");
            arguments.addAll(
                    hasTable()
                            ? sines.read(Node.of(Op.BIT_AND, step, Rows.stepMask(spec)), entry)
                            : Plumbing.namedLike(entry, List.of(quarterSine(step), quarterSine(step.with(Op.ADD, 1)))));
            step = angle.get(0).minus(functions.quarter());
        }
        return arguments;
    }

    /** The sine of k quarter periods: 0, 1, 0, -1. */
    private static Node quarterSine(Node k) {
        return k.with(Op.BIT_AND, 1).times(Plumbing.integer(1).minus(k.with(Op.BIT_AND, 2)));
    }
}
