package proxima.app.prove;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import proxima.app.batch.Runner;
import proxima.app.batch.SolverCommand;
import proxima.app.batch.Workspace;
import proxima.app.mend.ProjectMender;
import proxima.app.project.Build;
import proxima.app.project.Project;
import proxima.app.project.ProjectCopy;

/**
 * What {@code prove} and {@code repair} are asked to do, and what they work with.
 *
 * @param lemmas those that the search should try first
 * @param state changes when Proxima or its model does
 */
public record Request(
    Project project,
    Selection selection,
    Workspace workspace,
    Build.Tools tools,
    SolverCommand solver,
    int seconds,
    List<String> lemmas,
    String state,
    Runner runner) {
  public ProjectMender mender(ProjectCopy projectCopy, Build build) throws IOException {
    return new ProjectMender(
        projectCopy, build, tools, workspace.journals(), solver, seconds, state);
  }

  /**
   * Returns whether the user has asked for a file, which may be built only because another needs
   * it.
   */
  public boolean wants(Path file, List<Path> targets) {
    return (selection.isWhole() ? file.startsWith(project.home()) : targets.contains(file))
        && !project.generated().containsKey(file);
  }
}
