package proxima.coq.step;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import proxima.coq.wire.Wire;

/** Reads a recorded proof as the script that it was. Its bullets and selectors are not recorded. */
public final class RecordedSentences {
  private RecordedSentences() {}

  /** Returns the sentences without their periods, with another text for each word. */
  public static List<String> of(Wire.Proof proof, Function<Wire.Word, String> spelling) {
    List<Wire.Word> words =
        proof.words().stream()
            .map(it -> new Wire.Word(spelling.apply(it), it.isName(), "", ""))
            .toList();
    List<String> sentences = new ArrayList<>();
    List<Wire.Step> steps = proof.steps();
    for (int at = steps.size() - 1; at >= 0; at--) {
      Wire.Step step = steps.get(at);
      sentences.add(TacticToken.join(TacticToken.of(step, words)));
      // A compound sentence comes after its parts, the first of which ran on the same goal.
      for (int part = at - 1; step.compound() && part >= 0 && !steps.get(part).compound(); part--) {
        at = steps.get(part).goal() == step.goal() ? part : at;
      }
    }
    Collections.reverse(sentences);
    return sentences;
  }
}
