package proxima.neural.train.graph2tac;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import proxima.neural.dataset.Dataset;
import proxima.neural.dataset.Dataset.Library;
import proxima.neural.graph2tac.Proximity;

/** The entries that are in scope somewhere in a library, and how near each is. */
final class LibraryScope {
  final IntArrayList entries = new IntArrayList();

  private final Dataset dataset;
  private final IntArrayList proximity = new IntArrayList();

  LibraryScope(Dataset dataset, Library library) {
    this.dataset = dataset;
    for (int number : library.loads()) {
      Library loaded = dataset.libraries().get(number);
      add(
          loaded.firstEntry(),
          loaded.lastingEnd(),
          Proximity.between(library.name(), loaded.name()));
    }
    add(library.firstEntry(), library.entriesEnd(), Proximity.SAME_FILE);
  }

  private void add(int first, int end, int value) {
    for (int entry = first; entry < end; entry++) {
      entries.add(entry);
      proximity.add(value);
    }
  }

  int size() {
    return entries.size();
  }

  int definition(int place) {
    return dataset.definition(entries.getInt(place));
  }

  boolean isOwn(int place) {
    return proximity.getInt(place) == Proximity.SAME_FILE;
  }

  /**
   * Returns an entry's proximity to a goal in this proof, before the goal's mentions are taken into
   * account.
   */
  int proximity(int place, int proof) {
    int entry = entries.getInt(place);
    if (!isOwn(place)) {
      return proximity.getInt(place);
    }
    if (!dataset.isAlive(entry, proof)) {
      return Proximity.OUT_OF_SCOPE;
    }
    int proved = dataset.proof(entry);
    return proved == Dataset.NONE ? Proximity.SAME_FILE : Proximity.ofTheorem(proof - proved);
  }
}
