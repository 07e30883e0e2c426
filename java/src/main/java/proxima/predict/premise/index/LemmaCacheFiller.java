package proxima.predict.premise.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import proxima.coq.wire.Wire;
import proxima.knowledge.learn.LibraryDescriber;
import proxima.knowledge.library.Library;
import proxima.knowledge.store.LibraryKey;
import proxima.support.PackedArrays;
import proxima.support.Progress;

/** Fills the {@link LemmaCache} outside a search, by running {@code coqc} on compiled libraries. */
public final class LemmaCacheFiller {
  private record Job(Library library, LibraryKey key, Optional<PackedArrays> cached) {}

  private final List<Job> jobs = new ArrayList<>();
  private final LemmaCache cache;
  private final LibraryDescriber describer;
  private final Set<String> added = new HashSet<>();

  /** Each library must come after those that it loads. */
  public LemmaCacheFiller(List<Library> libraries, LemmaCache cache, LibraryDescriber describer) {
    this.cache = cache;
    this.describer = describer;
    for (Library library : libraries) {
      try {
        LibraryKey key = library.key();
        jobs.add(new Job(library, key, cache.read(key)));
      } catch (IOException e) {
        // It is not compiled, so nothing loads it.
      }
    }
  }

  /** A library that cannot be indexed here is left to the first search that loads it. */
  public void fill() throws IOException, InterruptedException {
    List<String> missing =
        jobs.stream().filter(it -> it.cached().isEmpty()).map(it -> it.key().name()).toList();
    if (missing.isEmpty()) {
      return;
    }
    LoadedLemmas loaded = new LoadedLemmas(jobs.size());
    try (Progress progress = Progress.ofLibraries("Indexing")) {
      jobs.forEach(job -> progress.expect(1, job.library().sourceBytes()));
      for (Job job : jobs) {
        Optional<PackedArrays> lemmas =
            job.cached().isPresent() ? job.cached() : index(job.key(), missing, loaded);
        if (lemmas.isPresent()) {
          loaded.add(lemmas.get(), false);
          added.add(job.key().name());
        }
        progress.advance(1, job.library().sourceBytes());
      }
    }
  }

  private Optional<PackedArrays> index(LibraryKey key, List<String> missing, LoadedLemmas loaded)
      throws IOException, InterruptedException {
    Wire.Described library;
    try {
      library = describer.describe(key.name(), missing);
    } catch (IOException e) {
      return Optional.empty();
    }
    if (!knowsAllNamesIn(library)) {
      return Optional.empty();
    }
    PackedArrays lemmas = StoredLemmas.of(library, loaded.symbolTable);
    cache.write(key, lemmas);
    return Optional.of(lemmas);
  }

  /** Without the definitions that a library rests on, its index would differ from a search's. */
  private boolean knowsAllNamesIn(Wire.Described library) {
    return library.graph().texts().stream()
        .filter(text -> text.indexOf(':') > 0)
        .map(name -> name.substring(0, name.indexOf(':')))
        .allMatch(it -> it.equals(library.library()) || added.contains(it));
  }
}
