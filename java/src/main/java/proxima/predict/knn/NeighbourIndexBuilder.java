package proxima.predict.knn;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.GlobalName;
import proxima.knowledge.index.Corpus;
import proxima.knowledge.index.Knowledge;
import proxima.knowledge.index.StepIndex;

/** Builds the k-NN's indexes, and keeps what is still good from one search to the next. */
public final class NeighbourIndexBuilder {
  /**
   * The part of the index that depends only on the loaded libraries, and is too slow to build for
   * each search.
   */
  private static final class Libraries {
    final List<StepIndex> indexes;
    final Corpus corpus;
    final InverseDocumentFrequency.Counts counts;
    final LshForest forest;

    Libraries(List<StepIndex> indexes) {
      this.indexes = indexes;
      corpus = new Corpus(indexes);
      counts = new InverseDocumentFrequency.Counts(corpus);
      forest = new LshForest(corpus);
    }
  }

  private @Nullable Libraries libraries;

  public NeighbourIndex of(Knowledge knowledge, KnnVariant variant) {
    String home = GlobalName.packageOf(knowledge.library());
    List<StepIndex> seen = new ArrayList<>();
    List<StepIndex> nearby = new ArrayList<>();
    int foreignSteps = 0;
    for (StepIndex index : knowledge.loaded()) {
      if (!GlobalName.packageOf(index.source()).equals(home)) {
        seen.add(index);
        foreignSteps += index.size();
      } else if (variant.visibility() != KnnVariant.Visibility.OFFLINE) {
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
        new Corpus(
            variant.visibility() == KnnVariant.Visibility.ONLINE ? knowledge.above() : List.of());
    seen.addAll(file.indexes());
    Corpus all = new Corpus(seen);
    List<NeighbourIndex.OffsetForest> forests = new ArrayList<>();
    if (variant.forest()) {
      forests.add(new NeighbourIndex.OffsetForest(libraries.forest, 0));
      if (file.size() > variant.window()) {
        forests.add(new NeighbourIndex.OffsetForest(new LshForest(file), libraries.corpus.size()));
      }
    }
    RecencyBonus bonus = new RecencyBonus(foreignSteps, libraries.corpus.size(), all.size());
    return new NeighbourIndex(
        all, new InverseDocumentFrequency(libraries.counts, file), forests, bonus, variant);
  }
}
