package proxima.benchmarks;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import proxima.app.bench.suite.BenchFile;
import proxima.app.bench.suite.BenchLibraries;
import proxima.app.bench.suite.ResultRow;
import proxima.app.bench.suite.ResultsFile;
import proxima.app.project.Build;
import proxima.coq.source.Source;
import proxima.coq.source.SourceProof;
import proxima.coq.toolchain.Coqc;
import proxima.knowledge.library.Mapping;

/**
 * {@code MangledNames FOLDER [-R DIR NAME]...} counts the scripts of a benchmark that close their
 * goals in plain Coq, with Coq's own names and with mangled ones. Each file is compiled once, with
 * the scripts tried and undone at the start of their authors' proofs.
 */
public final class MangledNames {
  private static final Duration FILE_LIMIT = Duration.ofMinutes(30);

  private static final String TRIAL =
      " tryif assert_succeeds (timeout 60 solve [ %s ]) then idtac \"%s\" else idtac. ";

  private record Replay(ResultRow row, boolean plainly, boolean mangled) {}

  private MangledNames() {}

  public static void main(String[] arguments) throws Exception {
    Map<String, List<ResultRow>> byLibrary = new TreeMap<>();
    ResultsFile.own(Path.of(arguments[0]), Integer.MAX_VALUE)
        .forEach(
            row -> {
              if (row.isProved()) {
                byLibrary
                    .computeIfAbsent(row.theorem().library(), it -> new ArrayList<>())
                    .add(row);
              }
            });
    List<Replay> replays = new ArrayList<>();
    try (Coqc coqc = new Coqc()) {
      Build.Tools tools =
          new Build.Tools(coqc, coqc.libraryFolder(), System.getenv(), FILE_LIMIT, 1);
      BenchLibraries libraries = BenchLibraries.installed(mappings(arguments), List.of(), tools);
      for (Map.Entry<String, List<ResultRow>> rows : byLibrary.entrySet()) {
        BenchFile file =
            libraries
                .find(rows.getKey())
                .orElseThrow(() -> new IllegalArgumentException("Give the -R of " + rows.getKey()));
        replays.addAll(replay(coqc, file, libraries.proofs(file), rows.getValue()));
      }
    }
    report(replays);
  }

  private static List<Mapping> mappings(String[] arguments) {
    List<Mapping> mappings = new ArrayList<>();
    for (int i = 1; i + 2 < arguments.length; i += 3) {
      Mapping.Kind kind =
          arguments[i].equals("-Q") ? Mapping.Kind.QUALIFIED : Mapping.Kind.RECURSIVE;
      mappings.add(new Mapping(kind, Path.of(arguments[i + 1]).toAbsolutePath(), arguments[i + 2]));
    }
    return mappings;
  }

  private static List<Replay> replay(
      Coqc coqc, BenchFile file, List<SourceProof> proofs, List<ResultRow> rows) throws Exception {
    List<Source.Edit> trials = new ArrayList<>();
    int end = 0;
    for (int i = 0; i < rows.size(); i++) {
      ResultRow row = rows.get(i);
      SourceProof proof =
          proofs.stream()
              .filter(it -> it.line() == row.line() && it.name().equals(row.name()))
              .findFirst()
              .orElseThrow(() -> new IllegalArgumentException("There is no " + row.theorem()));
      String tactic = row.script().replaceFirst("\\.\\s*$", "");
      String text =
          TRIAL.formatted(tactic, "replayed " + i)
              + "Set Mangle Names."
              + TRIAL.formatted(tactic, "mangled " + i)
              + "Unset Mangle Names. ";
      trials.add(new Source.Edit(proof.start(), proof.start(), Source.encode(text)));
      end = Math.max(end, proof.end());
    }
    Path path = file.library().source();
    byte[] source = Source.read(path).upTo(end).with(trials).bytes();
    try (Coqc.Scratch scratch = coqc.scratch(String.valueOf(path.getFileName()), source)) {
      List<String> flags = new ArrayList<>(file.flags());
      flags.addAll(scratch.mappedTo(file.qualifier()));
      // The file is cut short, so Coq may end with an error about a section that is still open.
      Set<String> lines =
          coqc.ask(coqc.command(flags, scratch.source()), scratch.folder(), Map.of(), FILE_LIMIT)
              .output()
              .lines()
              .collect(Collectors.toSet());
      List<Replay> replays = new ArrayList<>();
      for (int i = 0; i < rows.size(); i++) {
        replays.add(
            new Replay(
                rows.get(i), lines.contains("replayed " + i), lines.contains("mangled " + i)));
      }
      return replays;
    }
  }

  private static void report(List<Replay> replays) {
    Map<String, List<Replay>> bySolver = new TreeMap<>();
    for (Replay replay : replays) {
      ResultRow row = replay.row();
      bySolver.computeIfAbsent(row.solver(), it -> new ArrayList<>()).add(replay);
      if (!replay.plainly() || !replay.mangled()) {
        System.out.printf(
            "%s.%s fails %s:%n%s",
            row.theorem().library(),
            row.name(),
            replay.plainly() ? "under Mangle Names" : "as it is",
            row.script().indent(2));
      }
    }
    bySolver.forEach(
        (solver, own) -> {
          long plainly = own.stream().filter(Replay::plainly).count();
          long mangled = own.stream().filter(Replay::mangled).count();
          System.out.printf(
              "%s: of %d scripts, %d replay (%.1f%%), and %d under Mangle Names (%.1f%%).%n",
              solver,
              own.size(),
              plainly,
              100.0 * plainly / own.size(),
              mangled,
              100.0 * mangled / own.size());
        });
  }
}
