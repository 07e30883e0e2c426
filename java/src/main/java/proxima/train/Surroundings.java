package proxima.train;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import proxima.dataset.Dataset;
import proxima.dataset.Dataset.Library;
import proxima.network.Nearness;

/** The entries that are in scope somewhere in a library, and how near each is. */
final class Surroundings {
  final IntArrayList entries = new IntArrayList();

  private final Dataset dataset;
  private final IntArrayList nearness = new IntArrayList();

  Surroundings(Dataset dataset, Library library) {
    this.dataset = dataset;
    for (int number : library.loads()) {
      Library loaded = dataset.libraries().get(number);
      add(
          loaded.firstEntry(),
          loaded.lastingEnd(),
          Nearness.between(library.name(), loaded.name()));
    }
    add(library.firstEntry(), library.entriesEnd(), Nearness.SAME_FILE);
  }

  private void add(int first, int end, int value) {
    for (int entry = first; entry < end; entry++) {
      entries.add(entry);
      nearness.add(value);
    }
  }

  int size() {
    return entries.size();
  }

  int definition(int place) {
    return dataset.definition(entries.getInt(place));
  }

  boolean isOwn(int place) {
    return nearness.getInt(place) == Nearness.SAME_FILE;
  }

  /** To a goal in this proof, before what the goal mentions is taken into account. */
  int nearness(int place, int proof) {
    int entry = entries.getInt(place);
    if (!isOwn(place)) {
      return nearness.getInt(place);
    }
    if (!dataset.isAlive(entry, proof)) {
      return Nearness.OUT_OF_SCOPE;
    }
    int proved = dataset.proof(entry);
    return proved == Dataset.NONE ? Nearness.SAME_FILE : Nearness.ofTheorem(proof - proved);
  }
}
