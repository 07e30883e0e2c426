package proxima.neural.train.graph2tac;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import proxima.neural.dataset.Dataset;
import proxima.neural.dataset.Dataset.Library;
import proxima.neural.dataset.Dataset.Sample;
import proxima.neural.dataset.Dataset.Target;
import proxima.neural.graph2tac.FileHabits;

/** Finds the habits above each step of a library. Their rows are the places in its scope. */
final class LibraryHabits {
  private final Dataset dataset;
  private final Library library;
  private final NetworkTactics tactics;
  private final int[] places;
  private final Int2ObjectOpenHashMap<FileHabits> byProof = new Int2ObjectOpenHashMap<>();

  LibraryHabits(Dataset dataset, Library library, LibraryScope inScope, NetworkTactics tactics) {
    this.dataset = dataset;
    this.library = library;
    this.tactics = tactics;
    places = new int[dataset.entries()];
    Arrays.fill(places, Dataset.NONE);
    for (int place = 0; place < inScope.size(); place++) {
      places[inScope.entries.getInt(place)] = place;
    }
  }

  FileHabits above(Sample step) {
    return byProof.computeIfAbsent(step.proof(), unused -> count(step));
  }

  private FileHabits count(Sample step) {
    FileHabits habits = new FileHabits(tactics.size());
    for (int number = step.number() - 1; number >= library.firstStep(); number--) {
      Sample earlier = dataset.step(number);
      int distance = step.proof() - earlier.proof();
      if (distance > FileHabits.MOST_PROOFS) {
        break;
      } else if (distance > 0) {
        earlier.uses().forEach(use -> add(use, distance, habits));
      }
    }
    return habits;
  }

  private void add(Target use, int distance, FileHabits habits) {
    int tactic = tactics.of(use.tactic());
    if (tactic != Dataset.NONE) {
      habits.addTactic(tactic, distance);
      for (int argument : use.arguments()) {
        if (argument >= 0 && places[argument] != Dataset.NONE) {
          habits.addCitation(places[argument], distance);
        }
      }
    }
  }
}
