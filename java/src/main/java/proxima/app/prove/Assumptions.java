package proxima.app.prove;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import proxima.app.project.Build;
import proxima.app.project.ProjectCopy;
import proxima.coq.source.Source;
import proxima.coq.toolchain.Coqc;
import proxima.coq.toolchain.PluginFlags;

/** Has Coq's {@code Print Assumptions} say what new proofs rest on, in the changed project. */
record Assumptions(ProjectCopy projectCopy, Build.Tools tools) {
  /**
   * Returns the assumptions of the proofs in one file. A proof that Coq gives no answer for is left
   * out.
   */
  Map<ProofEdit, List<String>> of(Path file, List<ProofEdit> proofEdits)
      throws IOException, InterruptedException {
    List<ProofEdit> whole = proofEdits.stream().filter(ProofEdit::isWhole).toList();
    Map<ProofEdit, List<String>> found = new HashMap<>();
    if (whole.isEmpty()) {
      return found;
    }
    try (Coqc.Scratch scratch =
        tools.coqc().scratch(String.valueOf(file.getFileName()), new byte[0])) {
      Files.write(
          scratch.source(),
          asking(projectCopy.original(file), proofEdits, whole, scratch.folder()).bytes());
      List<String> flags = PluginFlags.idle(projectCopy.flags(file).words());
      flags.addAll(scratch.mappedTo(projectCopy.qualifier(file)));
      tools
          .coqc()
          .compile(
              projectCopy.folder(file),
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

  private static Source asking(
      Source source, List<ProofEdit> proofEdits, List<ProofEdit> whole, Path answers) {
    String folder = Source.encode(answers.toString().replace("\"", "\"\""));
    List<Source.Edit> edits = new ArrayList<>();
    int end = 0;
    for (int i = 0; i < whole.size(); i++) {
      end = whole.get(i).proof().end();
      String theorem = Source.encode(whole.get(i).taskResult().theorem());
      String question =
          " Redirect \"%s/assumptions%d\" Print Assumptions %s. ".formatted(folder, i, theorem);
      edits.add(new Source.Edit(end, end, question));
    }
    for (ProofEdit proofEdit : proofEdits) {
      edits.addAll(proofEdit.proof().end() <= end ? proofEdit.edits() : List.of());
    }
    return source.upTo(end).with(edits);
  }

  /**
   * Reads the axioms from Coq's answer. Each starts a line after the heading, and its statement is
   * indented.
   */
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
