package proxima.engine.connection;

import java.util.List;
import proxima.coq.wire.Wire;

/**
 * Where a goal stands.
 *
 * @param library the name of the library that Coq is compiling
 * @param libraries the loaded libraries, in the order of loading
 * @param theoremsAbove the names of the file's finished proofs, from the oldest
 */
public record GoalPosition(
    String library, List<Wire.Library> libraries, List<String> theoremsAbove) {}
