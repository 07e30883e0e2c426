package proxima.coq.source;

import java.util.List;
import java.util.Set;

/**
 * An interactive proof. Offsets count bytes.
 *
 * @param keyword of its statement, such as {@code Lemma} or {@code Instance}
 * @param wholeNames with library and modules. Mutual theorems have several.
 * @param start where its first step would stand
 * @param opener where its word {@code Proof} ends, or -1 if it has none
 * @param stepEnds where each of its tactics ends
 * @param closer the word that ends it
 * @param closerStart where the sentence with that word starts
 * @param openFocuses the bullets and braces that are open at its end, from the innermost
 * @param isBare whether it has neither {@code Proof} nor a step
 */
public record SourceProof(
    String keyword,
    String name,
    List<String> wholeNames,
    int line,
    String statement,
    int start,
    int opener,
    List<Integer> stepEnds,
    Word closer,
    int closerStart,
    int end,
    List<Word> admits,
    List<String> openFocuses,
    boolean isBare,
    boolean isAdmitted) {

  public static final Set<String> THEOREMS =
      Set.of("Theorem", "Lemma", "Fact", "Remark", "Corollary", "Proposition");

  /** These commands state a claim. Any other, a plugin's included, may define a value. */
  private static final Set<String> CLAIMS =
      Set.of("Property", "Example", "Goal", "Instance", "Obligation", "Add");

  /** A word of the source. It {@code isAlone} if it is all of its sentence. */
  public record Word(String text, int start, boolean isAlone) {
    public int end() {
      return start + text.length();
    }
  }

  /** Returns whether the proof has this name, which may have any number of its modules in front. */
  public boolean isCalled(String written) {
    return wholeNames.stream().anyMatch(whole -> ("." + whole).endsWith("." + written));
  }

  public boolean isObligation() {
    return keyword.equals("Obligation");
  }

  public boolean isProvedTheorem() {
    return THEOREMS.contains(keyword) && closer.text.equals("Qed");
  }

  /**
   * Returns whether its author wants one particular value, should its type not be a proposition.
   */
  public boolean isDefinition() {
    return !THEOREMS.contains(keyword) && !CLAIMS.contains(keyword);
  }
}
