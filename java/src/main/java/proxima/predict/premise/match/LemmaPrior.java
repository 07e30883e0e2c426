package proxima.predict.premise.match;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.NameParts;
import proxima.knowledge.index.Citations;
import proxima.predict.premise.index.Premise;

/**
 * Gives the features of a lemma that are the same for every goal of a search: where it stands, its
 * name, and who cites it.
 */
public final class LemmaPrior {
  private static final double FILES_STANDING = 4;
  private static final double PACKAGES_STANDING = 2;

  /** A citation in the goal's package counts as this many elsewhere. */
  private static final double NEAR_CITATION = 4;

  private final Map<Premise, Double> standings = new HashMap<>();
  private final Map<Premise, Double> closenesses = new HashMap<>();
  private final String library;

  private final NameParts theorem;
  private final Citations citations;
  private final Map<String, Integer> distances = new HashMap<>();
  private final Map<Premise, float[]> known = new HashMap<>();

  /** {@code above} names the file's theorems, from the oldest. */
  public LemmaPrior(String library, String theorem, List<String> above, Citations citations) {
    this.library = library + ":";

    this.theorem = NameParts.of(theorem);
    this.citations = citations;
    for (int i = 0; i < above.size(); i++) {
      distances.put(above.get(i), above.size() - 1 - i);
    }
  }

  /** Sets those features in a new match. */
  void describe(PremiseMatch candidate) {
    Premise premise = candidate.rule.premise();
    float[] features = known.get(premise);
    if (features != null) {
      System.arraycopy(features, 0, candidate.features, 0, features.length);
      return;
    }
    String name = premise.name;
    String label = GlobalName.label(name);
    boolean isOwn = name.startsWith(library);
    candidate.set(PremiseFeature.SAME_FILE, isOwn);
    candidate.count(PremiseFeature.DISTANCE, isOwn ? distances.getOrDefault(label, 0) : 0);
    candidate.set(PremiseFeature.UNCITED, awaitsUse(premise));
    candidate.set(PremiseFeature.SAME_PACKAGE, !isOwn && GlobalName.inSamePackage(name, library));
    candidate.count(PremiseFeature.CITED_IN_FILE, citations.inFile(name));
    candidate.count(PremiseFeature.CITED_IN_PACKAGE, citations.inPackage(name));
    candidate.count(PremiseFeature.CITED_ELSEWHERE, citations.elsewhere(name));
    candidate.set(PremiseFeature.NAME, theorem.similarity(NameParts.of(label)));
    known.put(premise, candidate.features.clone());
  }

  /**
   * Returns how often learnt steps cite a lemma. Of two that say the same, the more cited is the
   * usual name.
   */
  int citations(Premise premise) {
    String name = premise.name;
    return citations.inFile(name) + citations.inPackage(name) + citations.elsewhere(name);
  }

  /** Returns how well known a lemma is here, by its citations and by where it stands. */
  public double standing(Premise lemma) {
    return standings.computeIfAbsent(
        lemma,
        unused -> {
          String name = lemma.name;
          double place =
              name.startsWith(library)
                  ? FILES_STANDING
                  : GlobalName.inSamePackage(name, library) ? PACKAGES_STANDING : 0;
          return place
              + Math.log1p(
                  citations.elsewhere(name)
                      + NEAR_CITATION * (citations.inFile(name) + citations.inPackage(name)));
        });
  }

  /** Returns from 0 to 3 how much a lemma's name and place suggest that it serves this theorem. */
  public double closeness(Premise lemma) {
    return closenesses.computeIfAbsent(
        lemma,
        unused -> {
          String label = GlobalName.label(lemma.name);
          double nearness =
              lemma.name.startsWith(library)
                  ? 1 / (1 + Math.log1p(distances.getOrDefault(label, 0)))
                  : 0;
          return theorem.similarity(NameParts.of(label)) + nearness + awaitsUse(lemma);
        });
  }

  /**
   * An author who has just proved a lemma and not used it has mostly proved it for this theorem.
   */
  private double awaitsUse(Premise lemma) {
    Integer distance =
        lemma.name.startsWith(library) ? distances.get(GlobalName.label(lemma.name)) : null;
    return distance == null || citations.inFile(lemma.name) > 0 ? 0 : 1.0 / (1 + distance);
  }
}
