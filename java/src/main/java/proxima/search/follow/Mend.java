package proxima.search.follow;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import proxima.script.Script;

/** A script as the follower has edited it. */
public final class Mend {
  private final Cursor end;
  private final List<Gap> gaps;
  private final LineRunner runner;

  Mend(Cursor end, List<Gap> gaps, LineRunner runner) {
    this.end = end;
    this.gaps = gaps;
    this.runner = runner;
  }

  /** The text has a character for each byte. */
  public String text() {
    return end.text();
  }

  public List<Gap> gaps() {
    return gaps;
  }

  public Map<String, String> renames() {
    return end.renames();
  }

  /** Joins the sentences into one tactic, with a case for each goal if it can. */
  public Script asTactic() {
    return tree().map(SentenceTree::script).orElseGet(this::inOrder);
  }

  Cursor end() {
    return end;
  }

  Optional<SentenceTree> tree() {
    return SentenceTree.of(end, runner);
  }

  Script inOrder() {
    return SentenceTree.inOrder(end, runner);
  }
}
