package proxima.knowledge.index;

import java.util.List;
import proxima.coq.step.RecordedArgument;
import proxima.coq.step.Step;
import proxima.coq.tactic.Template;

/**
 * A learnt step.
 *
 * @param source the library or the proof that it comes from
 */
public record LearntStep(Template template, List<Slot> uses, Step.Extent extent, String source) {

  /**
   * An argument. For a hypothesis it has the features by which to find a similar one in another
   * goal.
   */
  public record Slot(RecordedArgument argument, int[] type, int[] role) {}
}
