package proxima.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import proxima.coq.source.ParsedByCoq;
import proxima.coq.source.Source;
import proxima.coq.source.SourceProof;

/**
 * {@code Admit SEED NAME FILE...} replaces a tenth of the proofs in the compiled files of the
 * working folder, whose logical name is NAME, with {@code Admitted}. That alone would make a
 * theorem take every variable of its section and break its users, so each gets a {@code SourceProof
 * using} with the variables that it took before.
 */
public final class Admit {
  private static final Pattern USED = Pattern.compile("(\\d+) \\d+ context_used \"([^;\"]*).*");

  private record Place(Path file, SourceProof proof) {}

  private Admit() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> flags =
        List.of("-vos", "-R", Path.of("").toAbsolutePath().toString(), arguments[1]);
    List<Place> all = new ArrayList<>();
    for (Path file : Arrays.stream(arguments).skip(2).sorted().map(Path::of).toList()) {
      ParsedByCoq.proofs(Source.read(file), flags, Map.of()).stream()
          .filter(SourceProof::isProvedTheorem)
          .forEach(proof -> all.add(new Place(file, proof)));
    }
    Collections.shuffle(all, new Random(Long.parseLong(arguments[0])));
    List<Place> tenth = all.subList(0, all.size() / 10);
    for (var chosen : tenth.stream().collect(Collectors.groupingBy(Place::file)).entrySet()) {
      Source source = Source.read(chosen.getKey());
      NavigableMap<Integer, String> used = usedVariables(chosen.getKey());
      List<Source.Edit> edits =
          chosen.getValue().stream().map(it -> admitted(source, it.proof, used)).toList();
      Files.write(chosen.getKey(), source.with(edits).bytes());
    }
    System.out.println("Admitted " + tenth.size() + " of " + all.size() + " theorems.");
  }

  /** By the offset of a proof's last step. Coq notes them in a section, without a {@code using}. */
  private static NavigableMap<Integer, String> usedVariables(Path file) throws IOException {
    String name = "." + file.getFileName().toString().replaceFirst("v$", "aux");
    NavigableMap<Integer, String> used = new TreeMap<>();
    for (String line : Source.read(file.resolveSibling(name)).text().lines().toList()) {
      Matcher note = USED.matcher(line);
      if (note.matches()) {
        used.put(Integer.parseInt(note.group(1)), note.group(2));
      }
    }
    return used;
  }

  private static Source.Edit admitted(
      Source source, SourceProof proof, NavigableMap<Integer, String> used) {
    Map.Entry<Integer, String> variables = used.floorEntry(proof.closerStart());
    if (variables == null || variables.getKey() < proof.start()) {
      return new Source.Edit(proof.start(), proof.end(), "\nAdmitted.");
    }
    String statement = Source.encode(proof.statement());
    int start = source.text().lastIndexOf(statement, proof.start()) + statement.length();
    return new Source.Edit(
        start, proof.end(), "\nProof using " + variables.getValue() + ".\nAdmitted.");
  }
}
