package proxima.engine.connection;

import java.util.List;
import proxima.coq.wire.Wire;
import proxima.knowledge.index.StepIndex;

/**
 * Where a goal stands.
 *
 * @param library the name of the library that Coq is compiling
 * @param libraries the loaded libraries, in the order of loading
 * @param theoremsAbove the names of the file's finished proofs, from the oldest
 * @param examples those of the proofs whose habits the network may follow
 */
public record GoalPosition(
    String library,
    List<Wire.Library> libraries,
    List<String> theoremsAbove,
    List<StepIndex> examples) {}
