package proxima.knowledge;

import java.util.List;
import proxima.step.Argument;
import proxima.step.Template;

/**
 * A learnt step.
 *
 * @param compound whether it is a whole sentence, whose parts were learnt too
 * @param closes whether it left no goal
 * @param source the library or the proof that it comes from
 */
public record Example(
    Template template, List<Use> uses, boolean compound, boolean closes, String source) {

  /** An argument, and for a hypothesis the features by which to find its like in another goal. */
  @SuppressWarnings("ArrayRecordComponent") // Hot data, never compared.
  public record Use(Argument argument, int[] type, int[] role) {}
}
