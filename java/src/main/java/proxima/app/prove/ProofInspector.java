package proxima.app.prove;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import proxima.app.project.Build;
import proxima.app.project.ProjectCopy;
import proxima.coq.source.Source;
import proxima.coq.source.SourceProof;
import proxima.coq.toolchain.Coqc;
import proxima.coq.toolchain.PluginFlags;
import proxima.coq.wire.Wire;

/** Asks Coq what new proofs rest on and what else they change, in the changed project. */
record ProofInspector(ProjectCopy projectCopy, Build.Tools tools) {
  /** Inspects the edits of one file, which come in the order of their ends. */
  List<Inspection> of(Path file, List<ProofEdit> proofEdits)
      throws IOException, InterruptedException {
    List<Inspection> found = new ArrayList<>();
    try (Coqc.Scratch scratch =
        tools.coqc().scratch(String.valueOf(file.getFileName()), new byte[0])) {
      Files.write(
          scratch.source(),
          asking(projectCopy.original(file), proofEdits, scratch.folder()).bytes());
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
      for (int i = 0; i < proofEdits.size(); i++) {
        found.add(
            new Inspection(
                proofEdits.get(i),
                answer(scratch.folder(), "assumptions" + i).map(ProofInspector::axioms),
                answer(scratch.folder(), "effects" + i)
                    .map(it -> Wire.decodeEffects(HexFormat.of().parseHex(it.strip())))));
      }
    }
    return found;
  }

  private static Optional<String> answer(Path folder, String name) throws IOException {
    Path file = folder.resolve(name + ".out");
    return Files.exists(file) && Files.size(file) > 0
        ? Optional.of(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
        : Optional.empty();
  }

  /** Edits at one offset keep their order, so each question stands on its side of the new steps. */
  private static Source asking(Source source, List<ProofEdit> proofEdits, Path answers) {
    String redirect =
        " Redirect \"" + Source.encode(answers.toString().replace("\"", "\"\"")) + "/";
    List<Source.Edit> edits = new ArrayList<>();
    for (int i = 0; i < proofEdits.size(); i++) {
      ProofEdit proofEdit = proofEdits.get(i);
      SourceProof proof = proofEdit.proof();
      // An edit of its own that keeps the section's variables is not to count as a use of them.
      int keeping = proofEdit.safeSteps().size() - proofEdit.steps().size();
      edits.addAll(proofEdit.safeSteps().subList(0, keeping));
      edits.add(Source.Edit.insertion(proof.start(), " Proxima Trial Start. "));
      edits.addAll(proofEdit.safeSteps().subList(keeping, proofEdit.safeSteps().size()));
      edits.add(
          Source.Edit.insertion(
              proof.closerStart(), redirect + "effects" + i + "\" Proxima Trial Finish. "));
      proofEdit.closing().ifPresent(edits::add);
      if (proofEdit.isWhole()) {
        String theorem = Source.encode(proofEdit.taskResult().theorem());
        edits.add(
            Source.Edit.insertion(
                proof.end(),
                redirect + "assumptions" + i + "\" Print Assumptions " + theorem + ". "));
      }
    }
    return source.upTo(proofEdits.get(proofEdits.size() - 1).proof().end()).with(edits);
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
