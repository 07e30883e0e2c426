package proxima.engine.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import proxima.engine.network.GuardedNetwork;
import proxima.engine.network.LazyNetwork;
import proxima.neural.model.ModelKind;
import proxima.predict.Generator;
import proxima.predict.RankedGenerator;
import proxima.predict.rank.Ranker;
import proxima.predict.rules.LaterConstructors;
import proxima.search.prediction.Guide;
import proxima.search.prediction.PredictorStage;
import proxima.search.prediction.SearchNoise;
import proxima.search.prediction.StepObserver;
import proxima.search.prover.Goal;
import proxima.search.sharing.SharedWork;
import proxima.search.sharing.SolvedGoals;
import proxima.search.walk.Strategy;

/** The predictors for one round of a search. Closing it frees what the network holds for them. */
public final class Solver implements AutoCloseable {
  private final SearchNoise noise;
  private final SharedWork work;
  private final List<PredictorStage> stages = new ArrayList<>();
  private final List<StepObserver> observers = new ArrayList<>();
  private boolean isPatient;
  private Optional<ToIntFunction<Goal>> goalSize = Optional.empty();
  private Optional<SolvedGoals> solvedGoals = Optional.empty();
  private Optional<Guide> guide = Optional.empty();
  private List<String> unlearnt = List.of();
  private @Nullable GuardedNetwork requiredNetwork;
  private ModelKind requiredKind = ModelKind.GRAPH2TAC;
  private @Nullable LazyNetwork optionalNetwork;

  Solver(SearchNoise noise, SharedWork work) {
    this.noise = noise;
    this.work = work;
  }

  /**
   * Adds a stage. {@link PredictorStage} explains the threshold and the weight. Learnt rankers know
   * it by its name.
   */
  void add(String name, Generator generator, DoubleSupplier threshold, double weight) {
    stages.add(
        new PredictorStage(
            new RankedGenerator(
                new LaterConstructors(generator),
                new Ranker(
                    guide.flatMap(Guide::model).isPresent() ? SearchNoise.ALONE : noise, name)),
            threshold,
            weight));
  }

  void observe(StepObserver observer) {
    observers.add(observer);
  }

  void judgeBy(ToIntFunction<Goal> size) {
    goalSize = Optional.of(size);
  }

  /**
   * Call this before the stages are added. A learnt ranker varies its own prices, and wants the
   * table's as they are.
   */
  void guideBy(Guide learnt) {
    guide = Optional.of(learnt);
  }

  void bePatient() {
    isPatient = true;
  }

  void reuseProofs() {
    solvedGoals = Optional.of(work.solvedGoals());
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
    return new Strategy(stages, observers, isPatient, solvedGoals, goalSize, guide, work.claims());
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
