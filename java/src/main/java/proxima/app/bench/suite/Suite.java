package proxima.app.bench.suite;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Hashing;
import proxima.coq.source.Source;
import proxima.coq.source.SourceProof;
import proxima.support.AtomicFile;
import proxima.support.BadRequestException;

/** Theorems, each once and in order. */
public record Suite(List<Theorem> theorems) {
  /** The theorems of one file. */
  record Part(BenchFile file, List<Theorem> theorems) {
    /** Returns the proof of each theorem, and refuses a source that lacks one. */
    List<SourceProof> proofs(BenchFiles sites)
        throws IOException, InterruptedException, BadRequestException {
      Map<String, SourceProof> all = new HashMap<>();
      sites.proofs(file).forEach(it -> all.put(it.line() + it.name(), it));
      List<SourceProof> proofs = new ArrayList<>();
      for (Theorem theorem : theorems) {
        SourceProof proof = all.get(theorem.line() + theorem.name());
        if (proof == null) {
          throw new BadRequestException(
              "%s has no %s on line %d; the suite is for another version, so sample a new one"
                  .formatted(
                      sites.inUsersTerms(file.library().source().toString()),
                      theorem.name(),
                      theorem.line()));
        }
        proofs.add(proof);
      }
      return proofs;
    }
  }

  public static Suite of(List<Theorem> theorems) {
    SortedSet<Theorem> ordered = new TreeSet<>(Theorem.IN_ORDER);
    ordered.addAll(theorems);
    return new Suite(List.copyOf(ordered));
  }

  /** Columns after the fourth, and lines that start with {@code #}, are passed over. */
  public static Suite read(Path file) throws IOException, BadRequestException {
    List<String> rows =
        Source.decode(Source.read(file).text()).replace("\uFEFF", "").lines().toList();
    List<Theorem> theorems = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).isBlank() || rows.get(i).startsWith("#")) {
        continue;
      }
      String[] cells = rows.get(i).split(" *\t *", -1);
      if (cells.length < 4 || !cells[2].matches("\\d{1,9}")) {
        throw new BadRequestException(
            "line %d of %s is not a package, a file, a line and a name with tabs between, in UTF-8"
                .formatted(i + 1, file));
      }
      theorems.add(
          new Theorem(cells[0].strip(), cells[1], Integer.parseInt(cells[2]), cells[3].strip()));
    }
    return of(theorems);
  }

  /**
   * Draws theorems that end in {@code Qed}. A larger sample with the same seed contains the
   * smaller.
   */
  public static List<Theorem> sample(List<BenchFile> chosen, BenchFiles sites, int size, long seed)
      throws IOException, InterruptedException {
    List<Theorem> all = new ArrayList<>();
    sites.prepare(chosen);
    for (BenchFile site : chosen) {
      String name = site.library().name();
      String home = name.contains(".") ? GlobalName.packageOf(name) : "";
      String file = name.substring(name.indexOf('.') + 1).replace('.', '/') + ".v";
      for (SourceProof proof : sites.proofs(site)) {
        if (proof.isProvedTheorem()) {
          all.add(new Theorem(home, file, proof.line(), proof.name()));
        }
      }
    }
    all.sort(Comparator.comparingLong(it -> Hashing.mix(seed, Hashing.of(it.row()))));
    return all.subList(0, Math.min(size, all.size()));
  }

  /** Replaces only a file that Proxima could have written, since a user's own may hold notes. */
  public void write(Path file) throws IOException, BadRequestException {
    if (Files.exists(file) && !Arrays.equals(Files.readAllBytes(file), read(file).bytes())) {
      throw new BadRequestException(
          file
              + " has been edited, and this run would replace it; give it as --suite, or give another --out");
    }
    AtomicFile.write(file, bytes());
  }

  private byte[] bytes() {
    return theorems.stream()
        .map(Theorem::row)
        .collect(Collectors.joining())
        .getBytes(StandardCharsets.UTF_8);
  }

  /** Finds the file of each theorem, and has Coq read those files. */
  List<Part> parts(BenchFiles sites) throws IOException, InterruptedException, BadRequestException {
    Map<String, List<Theorem>> byLibrary =
        theorems.stream()
            .collect(
                Collectors.groupingBy(Theorem::library, LinkedHashMap::new, Collectors.toList()));
    List<Part> parts = new ArrayList<>();
    for (Map.Entry<String, List<Theorem>> group : byLibrary.entrySet()) {
      Optional<BenchFile> found = sites.find(group.getKey());
      if (found.isEmpty()) {
        throw new BadRequestException(
            "the suite needs "
                + group.getKey()
                + "; install or compile it, or give its folder with -R DIR NAME");
      }
      parts.add(new Part(found.get(), group.getValue()));
    }
    sites.prepare(parts.stream().map(Part::file).toList());
    return parts;
  }

  public List<String> libraries() {
    return theorems.stream().map(Theorem::library).distinct().toList();
  }
}
