package proxima.engine.solver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import proxima.engine.connection.Budget;
import proxima.engine.network.GuardedNetwork;
import proxima.engine.network.LazyNetwork;
import proxima.neural.model.ModelKind;
import proxima.predict.Generator;
import proxima.predict.rank.Ranker;
import proxima.predict.rules.LaterConstructors;
import proxima.search.BorrowedScript;
import proxima.search.prediction.Guide;
import proxima.search.prediction.Prediction;
import proxima.search.prediction.Predictor;
import proxima.search.prediction.PredictorStage;
import proxima.search.prediction.SearchNoise;
import proxima.search.prediction.SplitJudge;
import proxima.search.walk.Strategy;

/** The predictors for one round of a search. Closing it frees what the network holds for them. */
public final class Solver implements AutoCloseable {
  /** A prediction of each stage counts as this much work, which is about its mean time. */
  private static final Map<String, Integer> STAGE_MICROS =
      Map.of(
          "hints",
          0,
          "rules",
          400,
          "knn",
          1800,
          "premises",
          3500,
          "forward",
          1800,
          "closer",
          300,
          "network",
          9000);

  /** Each tactic that a stage offers must be priced too. */
  private static final int OFFER_MICROS = 15;

  private final SearchNoise noise;
  private final Budget budget;
  private final List<PredictorStage> stages = new ArrayList<>();
  private Optional<Supplier<List<BorrowedScript>>> similar = Optional.empty();

  private @Nullable PromptSources promptSources;
  private SplitJudge splits = SplitJudge.ANY;
  private Optional<Guide> guide = Optional.empty();
  private List<String> unlearnt = List.of();
  private @Nullable GuardedNetwork requiredNetwork;
  private ModelKind requiredKind = ModelKind.GRAPH2TAC;
  private @Nullable LazyNetwork optionalNetwork;

  Solver(SearchNoise noise, Budget budget) {
    this.noise = noise;
    this.budget = budget;
  }

  /**
   * Adds a stage. {@link PredictorStage} explains the threshold and the weight. Learnt rankers know
   * it by its name.
   */
  void add(String name, Generator generator, DoubleSupplier threshold, double weight) {
    Ranker ranker =
        new Ranker(guide.flatMap(Guide::model).isPresent() ? SearchNoise.NONE : noise, name);
    Generator whole = new LaterConstructors(generator);
    int micros = requireNonNull(STAGE_MICROS.get(name));
    Predictor predictor =
        goal -> {
          List<Prediction> predictions = ranker.rank(whole.propose(goal));
          budget.charge(micros + (long) OFFER_MICROS * predictions.size());
          return predictions;
        };
    stages.add(new PredictorStage(predictor, threshold, weight));
  }

  void borrowFrom(Supplier<List<BorrowedScript>> scripts) {
    similar = Optional.of(scripts);
  }

  /** Returns what finds the scripts of the likest proofs above, if this solver follows those. */
  public Optional<Supplier<List<BorrowedScript>>> similarScripts() {
    return similar;
  }

  void promptFrom(PromptSources sources) {
    promptSources = sources;
  }

  /** Only a solver with all the parts of {@code combined} has these. */
  public PromptSources promptSources() {
    return requireNonNull(promptSources);
  }

  /**
   * Call this before the stages are added. A learnt ranker varies its own prices, and wants the
   * table's as they are.
   */
  void guideBy(Guide learnt) {
    guide = Optional.of(learnt);
  }

  void judgeSplitsBy(SplitJudge judge) {
    splits = judge;
  }

  void setUnlearnt(List<String> libraries) {
    unlearnt = libraries;
  }

  void addAlone(GuardedNetwork network, ModelKind kind) {
    add("network", network, () -> 0, 1);
    requiredKind = kind;
    requiredNetwork = network;
  }

  void own(LazyNetwork network) {
    optionalNetwork = network;
  }

  public Strategy strategy() {
    boolean isCombined = guide.isPresent();
    return new Strategy(stages, isCombined, isCombined, splits, guide);
  }

  /** Returns the loaded libraries whose proofs this solver would use if they were learnt. */
  public List<String> unlearnt() {
    return unlearnt;
  }

  /** Throws if the search had only the network to go by, and that has failed. */
  public void checkNetwork() throws SolverException {
    if (requiredNetwork != null && requiredNetwork.failure().isPresent()) {
      throw SolverException.ofNetwork(requiredKind, requiredNetwork.failure().orElseThrow());
    }
  }

  @Override
  public void close() {
    if (requiredNetwork != null) {
      requiredNetwork.close();
    }
    if (optionalNetwork != null) {
      optionalNetwork.close();
    }
  }
}
