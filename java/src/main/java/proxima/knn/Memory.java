package proxima.knn;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.graph.GlobalName;
import proxima.knowledge.Corpus;
import proxima.knowledge.Knowledge;
import proxima.knowledge.StepIndex;

/** Builds the k-NN's indexes, and keeps what is still good from one search to the next. */
public final class Memory {
  /** What rests on the loaded libraries alone, and is too slow to build for each search. */
  private static final class Libraries {
    final List<StepIndex> indexes;
    final Corpus corpus;
    final Rarity.Counts counts;
    final Forest forest;

    Libraries(List<StepIndex> indexes) {
      this.indexes = indexes;
      corpus = new Corpus(indexes);
      counts = new Rarity.Counts(corpus);
      forest = new Forest(corpus);
    }
  }

  private @Nullable Libraries libraries;

  public Neighbourhood of(Knowledge knowledge, Variant variant) {
    String home = GlobalName.packageOf(knowledge.library());
    List<StepIndex> seen = new ArrayList<>();
    List<StepIndex> nearby = new ArrayList<>();
    int foreignSteps = 0;
    for (StepIndex index : knowledge.loaded()) {
      if (!GlobalName.packageOf(index.source()).equals(home)) {
        seen.add(index);
        foreignSteps += index.size();
      } else if (variant.sight() != Variant.Sight.OFFLINE) {
        // The goal's own package counts as more recent than a library that was loaded after it.
        (variant.adapts() ? nearby : seen).add(index);
      }
    }
    seen.addAll(nearby);
    if (libraries == null || !libraries.indexes.equals(seen)) {
      libraries = null;
      libraries = new Libraries(List.copyOf(seen));
    }
    Corpus file =
        new Corpus(variant.sight() == Variant.Sight.ONLINE ? knowledge.above() : List.of());
    seen.addAll(file.indexes());
    Corpus all = new Corpus(seen);
    List<Neighbourhood.Grove> groves = new ArrayList<>();
    if (variant.forest()) {
      groves.add(new Neighbourhood.Grove(libraries.forest, 0));
      if (file.size() > variant.window()) {
        groves.add(new Neighbourhood.Grove(new Forest(file), libraries.corpus.size()));
      }
    }
    Nearness nearness = new Nearness(foreignSteps, libraries.corpus.size(), all.size());
    return new Neighbourhood(all, new Rarity(libraries.counts, file), groves, nearness, variant);
  }
}
