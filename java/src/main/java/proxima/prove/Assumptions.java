package proxima.prove;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import proxima.project.Build;
import proxima.project.Mirror;
import proxima.source.Source;
import proxima.toolchain.Coqc;
import proxima.toolchain.Plugin;

/** Has Coq's {@code Print Assumptions} say what new proofs rest on, in the changed project. */
record Assumptions(Mirror mirror, Build.Tools tools) {
  /** For the fills of one file. One that Coq gives no answer for is left out. */
  Map<Fill, List<String>> of(Path file, List<Fill> fills) throws IOException, InterruptedException {
    List<Fill> whole = fills.stream().filter(Fill::isWhole).toList();
    Map<Fill, List<String>> found = new HashMap<>();
    if (whole.isEmpty()) {
      return found;
    }
    try (Coqc.Scratch scratch =
        tools.coqc().scratch(String.valueOf(file.getFileName()), new byte[0])) {
      Files.write(
          scratch.source(), asking(mirror.original(file), fills, whole, scratch.folder()).bytes());
      List<String> flags = Plugin.idle(mirror.flags(file).words());
      flags.addAll(scratch.mappedTo(mirror.qualifier(file)));
      tools
          .coqc()
          .compile(
              mirror.folder(file),
              scratch.source(),
              flags,
              scratch.environment(tools.environment()),
              tools.limit());
      for (int i = 0; i < whole.size(); i++) {
        Path answer = scratch.folder().resolve("assumptions" + i + ".out");
        if (Files.exists(answer) && Files.size(answer) > 0) {
          found.put(
              whole.get(i), axioms(new String(Files.readAllBytes(answer), StandardCharsets.UTF_8)));
        }
      }
    }
    return found;
  }

  private static Source asking(Source source, List<Fill> fills, List<Fill> whole, Path answers) {
    String folder = Source.encode(answers.toString().replace("\"", "\"\""));
    List<Source.Edit> edits = new ArrayList<>();
    int end = 0;
    for (int i = 0; i < whole.size(); i++) {
      end = whole.get(i).proof().end();
      String theorem = Source.encode(whole.get(i).finding().theorem());
      String question =
          " Redirect \"%s/assumptions%d\" Print Assumptions %s. ".formatted(folder, i, theorem);
      edits.add(new Source.Edit(end, end, question));
    }
    for (Fill fill : fills) {
      edits.addAll(fill.proof().end() <= end ? fill.edits() : List.of());
    }
    return source.upTo(end).with(edits);
  }

  /** Each starts a line after the heading, and its statement is indented. */
  private static List<String> axioms(String answer) {
    return answer
        .lines()
        .dropWhile(line -> !line.equals("Axioms:"))
        .skip(1)
        .filter(line -> line.matches("[^\\s:].*"))
        .map(line -> line.split(" ", 2)[0])
        .toList();
  }
}
