package proxima.predict.knn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import proxima.coq.graph.Graph;
import proxima.coq.graph.NameAlignment;
import proxima.coq.graph.NameParts;
import proxima.coq.graph.Sequent;
import proxima.coq.step.RecordedSentences;
import proxima.coq.wire.Wire;
import proxima.knowledge.index.StepIndex;
import proxima.predict.Scope;
import proxima.search.BorrowedScript;

/**
 * Finds the theorems above that are most like this one, and renames their scripts as the statement
 * is renamed. So a proof of {@code sum_min} that cites {@code min_l} cites {@code max_l} for {@code
 * sum_max}.
 *
 * @param proofs gives the recording of a proof above
 */
public record SimilarProofs(
    NeighbourIndex neighbours,
    List<StepIndex> above,
    Function<StepIndex, Wire.Proof> proofs,
    Scope scope) {
  private static final int MOST_PROOFS = 4;
  private static final double LEAST_LIKENESS = 0.45;

  /** The theorem just above may be this one with other names throughout, and share no feature. */
  private static final double LIKENESS_OF_TWIN = 0.6;

  /** A script writes these operations as notations. */
  private static final Map<String, String> NOTATIONS =
      Map.of(
          "Rplus", "+", "add", "+", "Rminus", "-", "sub", "-", "Rmult", "*", "mul", "*", "Rle",
          "<=", "le", "<=", "Rlt", "<", "lt", "<");

  /** Returns them from the likest. Each is there renamed, and as it stands if that differs. */
  public List<BorrowedScript> scripts(String theorem, Sequent root) {
    List<TheoremLikeness.Scored> similar =
        new ArrayList<>(TheoremLikeness.of(neighbours, above, theorem, root));
    int last = similar.size() - 1;
    if (last >= 0
        && similar.get(last).likeness() < LIKENESS_OF_TWIN
        && NameAlignment.haveOneShape(firstGoal(proofs.apply(similar.get(last).proof())), root)) {
      similar.set(last, new TheoremLikeness.Scored(similar.get(last).proof(), LIKENESS_OF_TWIN));
    }
    similar.removeIf(it -> it.likeness() < LEAST_LIKENESS);
    // Of two that are equally alike, the newer comes first.
    Collections.reverse(similar);
    similar.sort(Comparator.comparingDouble(it -> -it.likeness()));
    Set<BorrowedScript> scripts = new LinkedHashSet<>();
    for (TheoremLikeness.Scored scored :
        similar.subList(0, Math.min(similar.size(), MOST_PROOFS))) {
      Wire.Proof proof = proofs.apply(scored.proof());
      Map<String, String> renamed = renaming(proof, theorem, root);
      for (Map<String, String> names : List.of(renamed, Map.<String, String>of())) {
        List<String> sentences =
            RecordedSentences.of(proof, it -> names.getOrDefault(it.text(), it.text()));
        scripts.add(
            new BorrowedScript(
                proof.name(), String.join(".\n", sentences) + ".", scored.likeness()));
      }
    }
    return List.copyOf(scripts);
  }

  /** Returns the proofs of the likest theorems, however unlike those are. */
  public List<Wire.Proof> likest(String theorem, Sequent root, int most) {
    List<TheoremLikeness.Scored> similar =
        new ArrayList<>(TheoremLikeness.of(neighbours, above, theorem, root));
    Collections.reverse(similar);
    similar.sort(Comparator.comparingDouble(it -> -it.likeness()));
    return similar.stream().limit(most).map(it -> proofs.apply(it.proof())).toList();
  }

  private static Sequent firstGoal(Wire.Proof proof) {
    return new Sequent(Graph.of(proof.graph()), proof.steps().get(0).goal());
  }

  private Map<String, String> renaming(Wire.Proof proof, String theorem, Sequent root) {
    Sequent old = firstGoal(proof);
    Map<String, String> changed = NameAlignment.of(old, root);
    Map<String, String> examples = new LinkedHashMap<>(Map.of(proof.name(), theorem));
    examples.putAll(changed);
    examples.keySet().removeIf(it -> old.find(it) >= 0);
    Map<String, List<String>> guesses = new LinkedHashMap<>();
    for (Wire.Word word : proof.words()) {
      if (!word.global().isEmpty() && !changed.containsKey(word.text())) {
        guesses.put(word.text(), guesses(word.text(), examples));
      }
    }
    scope.prepare(guesses.values().stream().flatMap(List::stream).toList());
    Map<String, String> names = new HashMap<>(changed);
    guesses.forEach(
        (word, all) ->
            all.stream()
                .filter(it -> !scope.meanings(it).isEmpty())
                .findFirst()
                .ifPresent(it -> names.put(word, it)));
    changed.forEach(
        (before, after) -> {
          if (NOTATIONS.containsKey(before) && NOTATIONS.containsKey(after)) {
            names.put(NOTATIONS.get(before), NOTATIONS.get(after));
          }
        });
    return names;
  }

  /** Returns the name as each example would change it. */
  private static List<String> guesses(String name, Map<String, String> examples) {
    Set<String> guesses = new LinkedHashSet<>();
    examples.forEach(
        (before, after) -> guesses.add(NameParts.of(before).renameLike(NameParts.of(after), name)));
    guesses.remove(name);
    return List.copyOf(guesses);
  }
}
