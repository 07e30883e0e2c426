package proxima.knowledge;

import java.util.List;
import proxima.step.Argument;
import proxima.step.Step;
import proxima.step.Template;

/**
 * A learnt step.
 *
 * @param source the library or the proof that it comes from
 */
public record Example(Template template, List<Use> uses, Step.Extent extent, String source) {

  /** An argument, and for a hypothesis the features by which to find its like in another goal. */
  public record Use(Argument argument, int[] type, int[] role) {}
}
