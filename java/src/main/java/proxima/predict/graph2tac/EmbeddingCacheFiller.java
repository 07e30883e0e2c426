package proxima.predict.graph2tac;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import proxima.coq.wire.Wire;
import proxima.knowledge.learn.LibraryDescriber;
import proxima.knowledge.library.Library;
import proxima.knowledge.store.LibraryKey;
import proxima.neural.torch.Libtorch;
import proxima.support.Progress;
import proxima.support.Terminal;

/**
 * Fills the cache of embeddings outside a search, by running {@code coqc} on compiled libraries.
 */
public final class EmbeddingCacheFiller {

  private record Job(Library library, LibraryKey key) {}

  private final List<Job> jobs = new ArrayList<>();
  private final List<String> missing = new ArrayList<>();
  private final EmbeddingCache cache;
  private final LibraryDescriber describer;

  /** Each library must come after those that it loads. */
  public EmbeddingCacheFiller(
      List<Library> libraries, EmbeddingCache cache, LibraryDescriber describer) {
    this.cache = cache;
    this.describer = describer;
    for (Library library : libraries) {
      try {
        LibraryKey key = library.key();
        jobs.add(new Job(library, key));
        if (cache.read(key).isEmpty()) {
          missing.add(library.name());
        }
      } catch (IOException e) {
        // It is not compiled, so nothing loads it.
      }
    }
  }

  public boolean isComplete() {
    return missing.isEmpty();
  }

  /** Adds every library to the table. One that Coq cannot load is named and left out. */
  public void fill(DefinitionEmbeddings embeddingTable) throws IOException, InterruptedException {
    try (Progress progress = Progress.ofLibraries("Embedding")) {
      jobs.forEach(job -> progress.expect(1, job.library().sourceBytes()));
      for (Job job : jobs) {
        Optional<LibraryEmbeddings> cached = cache.read(job.key());
        if (cached.isPresent()) {
          embeddingTable.add(cached.get());
        } else {
          compute(job.key(), embeddingTable);
        }
        progress.advance(1, job.library().sourceBytes());
      }
    }
  }

  private void compute(LibraryKey key, DefinitionEmbeddings embeddingTable)
      throws IOException, InterruptedException {
    Optional<Wire.Described> library = describe(key.name());
    if (library.isPresent()) {
      int first = embeddingTable.size();
      try {
        embeddingTable.add(library.get(), () -> true);
      } catch (RuntimeException e) {
        throw new IOException(
            "the network fails on " + key.name() + " (" + Libtorch.reason(e) + ")", e);
      }
      cache.write(key, embeddingTable.since(first));
    }
  }

  private Optional<Wire.Described> describe(String library) throws InterruptedException {
    try {
      return Optional.of(describer.describe(library, missing));
    } catch (IOException e) {
      Terminal.say("No embeddings for " + library + ": " + e.getMessage());
      return Optional.empty();
    }
  }
}
