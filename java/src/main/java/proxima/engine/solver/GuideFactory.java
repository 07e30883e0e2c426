package proxima.engine.solver;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.Sequent;
import proxima.coq.wire.Wire;
import proxima.knowledge.index.StepIndex;
import proxima.neural.ranker.RankerModel;
import proxima.neural.ranker.SearchRecord;
import proxima.predict.knn.TheoremLikeness;
import proxima.predict.rank.GraphDescriber;
import proxima.predict.rank.ProofOutline;
import proxima.predict.rank.StepStatistics;
import proxima.search.prediction.Guide;
import proxima.search.prediction.SearchNoise;

/**
 * Gives each search of {@code combined} its learnt ranker, and a log if the user has asked for one.
 */
final class GuideFactory {
  private final boolean isShared;
  private final Consumer<String> warnings;
  private @Nullable RankerModel shipped;

  /** An outline is dropped with its proof, as after an undo. */
  private final Map<StepIndex, ProofOutline> outlines = new WeakHashMap<>();

  GuideFactory(boolean isShared, Consumer<String> warnings) {
    this.isShared = isShared;
    this.warnings = warnings;
  }

  Guide create(
      Wire.Start request,
      Set<SolverPart> parts,
      Sequent root,
      List<TheoremLikeness.Scored> above,
      SearchNoise noise)
      throws SolverException {
    if (isShared && !(request.ranker().isEmpty() && request.searchLog().isEmpty())) {
      throw new SolverException(
          "A server opens no file that a client names. Unset Proxima Ranker and Proxima Search Log.");
    }
    StepStatistics habits = habits(parts.contains(SolverPart.HABITS) ? above : List.of());
    return new Guide(
        new GraphDescriber(root, habits),
        parts.contains(SolverPart.RANKER) ? Optional.of(model(request.ranker())) : Optional.empty(),
        parts.contains(SolverPart.VALUE),
        noise,
        request.searchLog().isEmpty()
            ? Optional.empty()
            : Optional.of(goals -> log(request, goals)));
  }

  private StepStatistics habits(List<TheoremLikeness.Scored> above) {
    List<StepStatistics.Precedent> precedents = new ArrayList<>();
    for (TheoremLikeness.Scored scored : above) {
      ProofOutline outline = outlines.computeIfAbsent(scored.proof(), ProofOutline::of);
      precedents.add(new StepStatistics.Precedent(outline, scored.likeness()));
    }
    return new StepStatistics(precedents);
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
