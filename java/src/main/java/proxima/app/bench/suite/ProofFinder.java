package proxima.app.bench.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import proxima.app.project.Build;
import proxima.coq.graph.Hashing;
import proxima.coq.source.Source;
import proxima.coq.source.SourceProof;
import proxima.coq.source.SourceProofs;
import proxima.coq.toolchain.Coqc;
import proxima.coq.toolchain.PluginFlags;
import proxima.coq.wire.Wire;
import proxima.knowledge.store.CacheFolder;
import proxima.knowledge.store.LibraryKey;
import proxima.support.Futures;
import proxima.support.Progress;
import proxima.support.StandardFolders;
import proxima.support.Terminal;

/** Has Coq find the proofs in the sources of installed libraries, and caches its answers. */
public final class ProofFinder {
  private final Build.Tools tools;
  private final CacheFolder cache =
      new CacheFolder(StandardFolders.cache("sentences"), ".sentences");

  private final Map<LibraryKey, Wire.Sentences> uncached = new ConcurrentHashMap<>();

  public ProofFinder(Build.Tools tools) {
    this.tools = tools;
  }

  public void prepare(List<BenchFile> sites) throws IOException, InterruptedException {
    ExecutorService threads = Executors.newFixedThreadPool(tools.jobs());
    try (Progress progress = Progress.of("Reading", "files")) {
      progress.expect(sites.size());
      Deque<Future<Wire.Sentences>> readings = new ArrayDeque<>();
      sites.forEach(
          site ->
              readings.add(
                  threads.submit(() -> sentences(site, Source.read(site.library().source())))));
      while (!readings.isEmpty()) {
        Futures.await(readings.remove());
        progress.advance(1);
      }
    } finally {
      threads.shutdownNow();
    }
  }

  public List<SourceProof> proofs(BenchFile site) throws IOException, InterruptedException {
    Source source = Source.read(site.library().source());
    return SourceProofs.in(source, sentences(site, source));
  }

  private Wire.Sentences sentences(BenchFile site, Source source)
      throws IOException, InterruptedException {
    long digest =
        Hashing.of(
            source.text() + site.flags() + site.library().key().digest() + Wire.SENTENCES_VERSION);
    LibraryKey key = new LibraryKey(site.library().name(), Long.toHexString(digest));
    Wire.Sentences known = uncached.get(key);
    if (known != null) {
      return known;
    } else if (Files.exists(cache.fileOf(key))) {
      cache.markUsed(key);
      return SourceProofs.sentencesIn(cache.fileOf(key));
    }
    try (Coqc.Scratch scratch =
        tools
            .coqc()
            .scratch(String.valueOf(site.library().source().getFileName()), source.bytes())) {
      Path file = scratch.folder().resolve("sentences");
      Map<String, String> environment = new HashMap<>(tools.environment());
      environment.put(PluginFlags.SENTENCES, file.toString());
      List<String> flags = PluginFlags.idle(site.flags());
      flags.addAll(scratch.mappedTo(site.qualifier()));
      // With -vos Coq parses the proofs that end in Qed, and runs few of them.
      Coqc.Result result =
          scratch.compile(
              Stream.concat(flags.stream(), Stream.of("-vos")).toList(),
              environment,
              tools.limit());
      if (result.ending() == Coqc.Ending.FAILED) {
        result = scratch.compile(flags, environment, tools.limit());
      }
      Wire.Sentences sentences = SourceProofs.sentencesIn(file);
      if (result.succeeded()) {
        store(key, sentences);
      } else {
        uncached.put(key, sentences);
        String cause =
            result.ending() == Coqc.Ending.TIMED_OUT
                ? tools.tooSlow()
                : result
                    .error()
                    .replace(scratch.source().toString(), site.library().source().toString());
        Terminal.say(
            "Warning: Coq does not get to the end of "
                + site.library().name()
                + ", so the theorems below that point are left out.\n"
                + cause.indent(2).stripTrailing());
      }
      return sentences;
    }
  }

  /** A cache that cannot be written costs only time. */
  private void store(LibraryKey key, Wire.Sentences sentences) {
    try {
      cache.write(key, Wire.encodeSentences(sentences));
    } catch (IOException e) {
      uncached.put(key, sentences);
    }
  }
}
