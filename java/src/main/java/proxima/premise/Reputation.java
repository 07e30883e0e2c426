package proxima.premise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import proxima.graph.GlobalName;
import proxima.graph.NameParts;
import proxima.knowledge.Citations;

/** What speaks for a lemma throughout one search: where it stands, its name, and who cites it. */
public final class Reputation {
  private final String library;
  private final String home;
  private final NameParts theorem;
  private final Citations citations;
  private final Map<String, Integer> distances = new HashMap<>();
  private final Map<Premise, float[]> known = new HashMap<>();

  /** {@code above} names the file's theorems, from the oldest. */
  public Reputation(String library, String theorem, List<String> above, Citations citations) {
    this.library = library + ":";
    home = GlobalName.packageOf(library);
    this.theorem = NameParts.of(theorem);
    this.citations = citations;
    for (int i = 0; i < above.size(); i++) {
      distances.put(above.get(i), above.size() - 1 - i);
    }
  }

  /** Fills a new candidate's clues. */
  void describe(Candidate candidate) {
    Premise premise = candidate.rule.premise();
    float[] clues = known.get(premise);
    if (clues != null) {
      System.arraycopy(clues, 0, candidate.clues, 0, clues.length);
      return;
    }
    String name = premise.name;
    String label = GlobalName.label(name);
    boolean isOwn = name.startsWith(library);
    candidate.set(Clue.SAME_FILE, isOwn);
    candidate.count(Clue.DISTANCE, isOwn ? distances.getOrDefault(label, 0) : 0);
    candidate.set(Clue.SAME_PACKAGE, !isOwn && isOfPackage(name));
    candidate.count(Clue.CITED_IN_FILE, citations.inFile(name));
    candidate.count(Clue.CITED_IN_PACKAGE, citations.inPackage(name));
    candidate.count(Clue.CITED_ELSEWHERE, citations.elsewhere(name));
    candidate.set(Clue.NAME, theorem.similarity(NameParts.of(label)));
    known.put(premise, candidate.clues.clone());
  }

  /** Of two lemmas that say the same, the one with more is the usual name. */
  int citations(Premise premise) {
    String name = premise.name;
    return citations.inFile(name) + citations.inPackage(name) + citations.elsewhere(name);
  }

  boolean isOfPackage(String name) {
    return name.startsWith(library) || GlobalName.packageOf(name).equals(home);
  }
}
