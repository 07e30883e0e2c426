package proxima.app.prove;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import proxima.app.project.Project;
import proxima.app.project.ProjectCopy;
import proxima.coq.graph.GlobalName;
import proxima.coq.source.AdmittedCommand;
import proxima.coq.source.Source;
import proxima.coq.source.SourceProof;
import proxima.support.BadRequestException;

/**
 * The proofs that the user asks for.
 *
 * @param files none for the whole project
 * @param name a theorem's, with any of the modules before it, or empty for all
 */
public record Selection(List<Path> files, String name) {
  boolean isWhole() {
    return files.isEmpty() && name.isEmpty();
  }

  boolean takes(SourceProof proof) {
    return proof.isAdmitted() && (name.isEmpty() || proof.isCalled(name));
  }

  boolean takes(AdmittedCommand admission) {
    return name.isEmpty() || admission.name().equals(GlobalName.label(name));
  }

  /**
   * Returns the files to build. For a name, Coq would take long to read all, so their text narrows
   * them.
   */
  List<Path> targets(ProjectCopy projectCopy) throws IOException, BadRequestException {
    Project project = projectCopy.project();
    for (Path file : files) {
      if (!projectCopy.has(file)) {
        throw new BadRequestException(
            file
                + " is not a file of the project in "
                + project.root()
                + "; give the files of one project");
      }
    }
    List<Path> all = files.isEmpty() ? project.paths() : files;
    if (name.isEmpty()) {
      return all;
    }
    String stem = Source.encode(GlobalName.label(name).replaceFirst("_obligation_\\d+$", ""));
    List<Path> likely = new ArrayList<>();
    List<Path> possible = new ArrayList<>();
    for (Path file : all) {
      Source source = Source.read(projectCopy.copyOf(file));
      if (source.text().contains(stem) && source.text().contains("Admitted")) {
        (AdmittedCommand.allIn(source).stream().anyMatch(this::takes) ? likely : possible)
            .add(file);
      }
    }
    return likely.isEmpty() ? possible : likely;
  }
}
