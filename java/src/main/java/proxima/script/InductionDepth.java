package proxima.script;

import java.util.stream.IntStream;
import proxima.coq.tactic.Words;

/** Counts the inductions that lie one inside another. */
public final class InductionDepth {
  private InductionDepth() {}

  public static int of(Script script) {
    IntStream below = script.children().stream().mapToInt(InductionDepth::of);
    if (script instanceof Script.Step) {
      return of(script.words());
    }
    return script instanceof Script.Branches ? below.max().orElse(0) : below.sum();
  }

  public static int of(Words words) {
    int count = 0;
    for (int place = 0; place < words.all().size(); place++) {
      String word = words.at(place);
      boolean isElim = word.equals("elim") && words.at(place + 1).matches("[:/].*");
      count += isElim || word.equals("induction") || word.equals("einduction") ? 1 : 0;
    }
    return count;
  }
}
