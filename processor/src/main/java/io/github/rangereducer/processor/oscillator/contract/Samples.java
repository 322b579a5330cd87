package io.github.rangereducer.processor.oscillator.contract;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Method;
import java.util.List;

/** The fills of one variant: its proved kernels, and the methods that hand them to the runtime. */
public final class Samples extends Contract {
    private final OscillatorProof proof;

    public Samples(Context context) throws Unproved {
        super(context);
        proof = OscillatorProof.of(math);
        keep(proof.theorems());
    }

    public OscillatorProof proof() {
        return proof;
    }

    public List<Method> methods() {
        offerToRuntime(OscillatorKernels.of(proof));
        return Fills.METHODS.stream().map(this::byRuntime).toList();
    }
}
