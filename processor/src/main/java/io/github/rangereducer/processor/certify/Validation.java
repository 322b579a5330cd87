package io.github.rangereducer.processor.certify;

import static io.github.rangereducer.processor.spec.Attribute.BUDGET;
import static io.github.rangereducer.processor.spec.Attribute.FMA;
import static io.github.rangereducer.processor.spec.Attribute.FMA_FALLBACK;
import static io.github.rangereducer.processor.spec.Attribute.FORMAT;
import static io.github.rangereducer.processor.spec.Attribute.LIMBS;
import static io.github.rangereducer.processor.spec.Attribute.LIMB_BITS;
import static io.github.rangereducer.processor.spec.Attribute.M;
import static io.github.rangereducer.processor.spec.Attribute.N;
import static io.github.rangereducer.processor.spec.Attribute.ROUNDING;

import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.period.Period;
import io.github.rangereducer.processor.period.PeriodException;
import io.github.rangereducer.processor.spec.Attribute;
import io.github.rangereducer.processor.spec.Budget;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Message;
import io.github.rangereducer.processor.spec.Problem;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Request;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.trig.contract.Trig;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Finds the values that are wrong whatever the table looks like. */
public final class Validation {

    private static final int MAX_TRIG_N = 12;

    /** A problem, with changes that each put its value in range. */
    public record Fault(Problem problem, List<Map<Attribute, Object>> repairs) {}

    private final Request request;
    private final Format format;
    private final List<Fault> faults = new ArrayList<>();

    private Validation(Request request) {
        this.request = request;
        this.format = request.format();
    }

    public static List<Fault> faults(Request request) {
        Validation validation = new Validation(request);
        validation.checkN();
        validation.checkM();
        validation.checkLimbs();
        validation.checkLimbBits();
        validation.checkCombinations();
        return validation.faults;
    }

    /** The proofs and the runtime assume these limits, so a search must not pass them either. */
    static void require(Spec spec) throws Refusal {
        Request request = new Request(spec.attributes(), spec.wanted());
        checkRange(spec.period(), spec.format());
        Contract.require(faults(request).isEmpty(), "a parameter is out of its range");
    }

    private void checkN() {
        int n = request.n();
        // With fewer steps a table's polynomials grow long, and the rounding test fails often. n = 1 has no table.
        int leastTrigN = format == Format.BINARY64 ? 6 : 2;
        if (n < 0 || n > Spec.MAX_N) {
            add(Problem.of(List.of(N), Message.N_OUT_OF_RANGE, n, Spec.MAX_N), List.of(Map.of(N, format.defaultN())));
        } else if (request.wanted().hasAny(Trig.NAMES) && n != 1 && (n < leastTrigN || n > MAX_TRIG_N)) {
            add(
                    Problem.of(List.of(N), Message.N_UNFIT_FOR_TRIG, n, format, leastTrigN, MAX_TRIG_N),
                    List.of(Map.of(N, n < leastTrigN ? leastTrigN : MAX_TRIG_N), Map.of(N, format.defaultN())));
        }
    }

    private void checkM() {
        int m = request.get(M, Integer.class).orElse(format.defaultM());
        if (m < 1 || Integer.bitCount(m) != 1) {
            int below = m < 1 ? format.defaultM() : Math.min(Integer.highestOneBit(m), format.defaultM());
            add(
                    Problem.of(List.of(M), Message.M_NOT_POWER_OF_TWO, m),
                    List.of(Map.of(M, below), Map.of(M, Math.min(2 * below, format.defaultM()))));
        }
    }

    private void checkLimbs() {
        int limbs = request.limbs();
        if (limbs < (format == Format.BINARY32 ? 2 : 3) || limbs > 4) {
            add(Problem.of(List.of(LIMBS, FORMAT), Message.BAD_LIMBS, limbs), List.of(Map.of(LIMBS, 4)));
        }
    }

    private void checkLimbBits() {
        int bits = request.get(LIMB_BITS, Integer.class).orElse(request.defaultLimbBits());
        int precision = request.limbType().p();
        Map<Attribute, Object> usual = Map.of(LIMB_BITS, request.defaultLimbBits());
        if (bits < 2 || bits > precision) {
            add(Problem.of(List.of(LIMB_BITS), Message.LIMB_BITS_OUT_OF_RANGE, bits, precision), List.of(usual));
        } else if (bits > request.maxLimbBits()) {
            add(
                    Problem.of(List.of(LIMB_BITS), Message.LIMB_BITS_NEED_FMA, bits, request.maxLimbBits()),
                    List.of(
                            Map.of(LIMB_BITS, request.maxLimbBits()),
                            request.fma() ? Map.of(FMA_FALLBACK, false) : Map.of(FMA, true)));
        }
    }

    private void checkCombinations() {
        if (request.fmaFallback() && !request.fma()) {
            add(
                    Problem.of(List.of(FMA_FALLBACK), Message.FALLBACK_WITHOUT_FMA),
                    List.of(Map.of(FMA_FALLBACK, false), Map.of(FMA, true)));
        }
        if (request.rounding() == Rounding.FAITHFUL && request.budget() == Budget.FAST_PATH) {
            add(
                    Problem.of(List.of(ROUNDING), Message.FAITHFUL_NEEDS_WORST_CASE),
                    List.of(Map.of(ROUNDING, Rounding.CORRECT), Map.of(BUDGET, Budget.WORST_CASE)));
        }
    }

    private void add(Problem problem, List<Map<Attribute, Object>> repairs) {
        faults.add(new Fault(problem, repairs));
    }

    /** The period that was written, if it is one that the format takes. */
    public static Period period(Request request) throws Refusal {
        Period period;
        try {
            period = Period.parse(request.period());
        } catch (PeriodException e) {
            throw new Refusal(List.of(Attribute.PERIOD), Message.BAD_PERIOD, String.valueOf(e.getMessage()));
        }
        checkRange(period, request.format());
        return period;
    }

    private static void checkRange(Period period, Format format) throws Refusal {
        Dyadic value = period.approximate(Spec.CONSTANT_BITS);
        if (value.compareTo(limit(format.digitsAboveOne())) > 0
                || value.multiply(limit(format.digitsBelowOne())).compareTo(Dyadic.ONE) < 0) {
            throw new Refusal(
                    List.of(Attribute.PERIOD),
                    Message.PERIOD_OUT_OF_RANGE,
                    "2^" + value.log2Ufp(),
                    format,
                    format.digitsBelowOne(),
                    format.digitsAboveOne());
        }
    }

    /** A little over 10^digits, so that the ends themselves pass although they are rounded. */
    private static Dyadic limit(int digits) {
        return Dyadic.of(BigInteger.TEN.pow(digits)).multiply(Dyadic.of(1 + 0x1p-52));
    }
}
