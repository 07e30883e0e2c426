package proxima.suite;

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
import proxima.graph.Hashing;
import proxima.project.Build;
import proxima.source.Proof;
import proxima.source.Proofs;
import proxima.source.Source;
import proxima.store.Folder;
import proxima.store.LibraryKey;
import proxima.store.Places;
import proxima.toolchain.Coqc;
import proxima.toolchain.Futures;
import proxima.toolchain.Meter;
import proxima.toolchain.Plugin;
import proxima.toolchain.Terminal;
import proxima.wire.Wire;

/** Has Coq find the proofs in the sources of installed libraries, and caches its answers. */
public final class ProofFinder {
  private final Build.Tools tools;
  private final Folder cache = new Folder(Places.cache("sentences"), ".sentences");

  private final Map<LibraryKey, Wire.Sentences> uncached = new ConcurrentHashMap<>();

  public ProofFinder(Build.Tools tools) {
    this.tools = tools;
  }

  public void prepare(List<Site> sites) throws IOException, InterruptedException {
    ExecutorService threads = Executors.newFixedThreadPool(tools.jobs());
    try (Meter meter = new Meter("Reading", "files")) {
      meter.expect(sites.size());
      Deque<Future<Wire.Sentences>> readings = new ArrayDeque<>();
      sites.forEach(site -> readings.add(threads.submit(() -> sentences(site))));
      while (!readings.isEmpty()) {
        Futures.await(readings.remove());
        meter.advance(1);
      }
    } finally {
      threads.shutdownNow();
    }
  }

  public List<Proof> proofs(Site site) throws IOException, InterruptedException {
    return Proofs.in(Source.read(site.library().source()), sentences(site));
  }

  private Wire.Sentences sentences(Site site) throws IOException, InterruptedException {
    Source source = Source.read(site.library().source());
    long digest =
        Hashing.of(
            source.text() + site.flags() + site.library().key().digest() + Wire.SENTENCES_VERSION);
    LibraryKey key = new LibraryKey(site.library().name(), Long.toHexString(digest));
    Wire.Sentences known = uncached.get(key);
    if (known != null) {
      return known;
    } else if (Files.exists(cache.fileOf(key))) {
      cache.markUsed(key);
      return Proofs.sentencesIn(cache.fileOf(key));
    }
    try (Coqc.Scratch scratch =
        tools
            .coqc()
            .scratch(String.valueOf(site.library().source().getFileName()), source.bytes())) {
      Path file = scratch.folder().resolve("sentences");
      Map<String, String> environment = new HashMap<>(tools.environment());
      environment.put(Plugin.SENTENCES, file.toString());
      List<String> flags = Plugin.idle(site.flags());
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
      Wire.Sentences sentences = Proofs.sentencesIn(file);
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
