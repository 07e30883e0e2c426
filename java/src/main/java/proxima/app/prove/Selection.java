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
  public boolean isWhole() {
    return files.isEmpty() && name.isEmpty();
  }

  boolean takes(SourceProof proof) {
    return proof.isAdmitted() && (name.isEmpty() || proof.isCalled(name));
  }

  boolean takes(AdmittedCommand admission) {
    return name.isEmpty() || admission.name().equals(GlobalName.label(name));
  }

  /**
   * Returns the files that are asked for, or for a name those of them that have it in their text.
   */
  public List<Path> candidates(ProjectCopy projectCopy) throws IOException, BadRequestException {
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
    List<Path> some = new ArrayList<>();
    for (Path file : all) {
      if (Source.read(projectCopy.copyOf(file)).text().contains(stem)) {
        some.add(file);
      }
    }
    return some;
  }

  /**
   * Returns the files to build for their admitted proofs. Coq would take long to read all that have
   * a name.
   */
  List<Path> targets(ProjectCopy projectCopy) throws IOException, BadRequestException {
    if (name.isEmpty()) {
      return candidates(projectCopy);
    }
    List<Path> likely = new ArrayList<>();
    List<Path> possible = new ArrayList<>();
    for (Path file : candidates(projectCopy)) {
      Source source = Source.read(projectCopy.copyOf(file));
      if (source.text().contains("Admitted")) {
        (AdmittedCommand.allIn(source).stream().anyMatch(this::takes) ? likely : possible)
            .add(file);
      }
    }
    return likely.isEmpty() ? possible : likely;
  }
}
