package proxima.engine.solver;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.Sequent;
import proxima.coq.wire.Wire;
import proxima.neural.ranker.RankerModel;
import proxima.neural.ranker.SearchRecord;
import proxima.predict.rank.GraphDescriber;
import proxima.search.prediction.Guide;
import proxima.search.prediction.SearchNoise;

/**
 * Gives each search of {@code combined} its learnt ranker, and a log if the user has asked for one.
 */
final class GuideFactory {
  private final boolean isShared;
  private final Consumer<String> warnings;
  private @Nullable RankerModel shipped;

  GuideFactory(boolean isShared, Consumer<String> warnings) {
    this.isShared = isShared;
    this.warnings = warnings;
  }

  Guide create(Wire.Start request, Set<SolverPart> parts, Sequent root, SearchNoise noise)
      throws SolverException {
    if (isShared && !(request.ranker().isEmpty() && request.searchLog().isEmpty())) {
      throw new SolverException(
          "A server opens no file that a client names. Unset Proxima Ranker and Proxima Search Log.");
    }
    return new Guide(
        new GraphDescriber(root),
        parts.contains(SolverPart.RANKER) ? Optional.of(model(request.ranker())) : Optional.empty(),
        noise,
        request.searchLog().isEmpty()
            ? Optional.empty()
            : Optional.of(goals -> log(request, goals)));
  }

  /**
   * A user's file is read for each search, so that a new one counts at once. That takes a
   * millisecond or two.
   */
  private RankerModel model(String path) throws SolverException {
    try {
      if (!path.isEmpty()) {
        return RankerModel.read(Path.of(path));
      } else if (shipped == null) {
        shipped = RankerModel.shipped();
      }
      return shipped;
    } catch (IOException | InvalidPathException e) {
      throw new SolverException(
          "Proxima cannot read its ranker: "
              + e.getMessage()
              + (path.isEmpty() ? "." : ", or Unset Proxima Ranker."));
    }
  }

  private void log(Wire.Start request, List<SearchRecord.Visit> goals) {
    try {
      Path file = Path.of(request.searchLog(), UUID.randomUUID() + SearchRecord.SUFFIX);
      new SearchRecord(request.library().hashCode(), goals).write(file);
    } catch (IOException | InvalidPathException e) {
      warnings.accept(
          "Proxima cannot write to "
              + request.searchLog()
              + ". Set Proxima Search Log to another folder.");
    }
  }
}
