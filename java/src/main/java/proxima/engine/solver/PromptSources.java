package proxima.engine.solver;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import proxima.coq.wire.Wire;
import proxima.predict.prompt.Background;

/**
 * What a solver knows that can go into a prompt. Nothing is computed until a model is asked.
 *
 * @param likestProofs gives up to so many of the proofs above
 */
public record PromptSources(
    Supplier<Background> background, IntFunction<List<Wire.Proof>> likestProofs) {}
