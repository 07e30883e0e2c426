package proxima.engine.solver;

import java.util.List;
import java.util.Set;
import proxima.coq.wire.Wire;
import proxima.engine.connection.GoalPosition;
import proxima.knowledge.index.Citations;
import proxima.knowledge.index.Knowledge;
import proxima.knowledge.index.LoadedIndexes;
import proxima.knowledge.index.ProofsAbove;
import proxima.knowledge.index.StepIndex;
import proxima.predict.knn.KnnVariant;
import proxima.predict.knn.NeighbourIndex;
import proxima.predict.knn.NeighbourIndexBuilder;
import proxima.predict.premise.index.LemmaCache;
import proxima.predict.premise.index.LemmaIndex;
import proxima.predict.premise.match.LemmaPrior;
import proxima.search.tidy.naming.NamingConventions;

/**
 * Keeps the indexes that one search leaves for the next. Each is brought up to date when it is
 * needed.
 */
final class SessionIndexes {
  private final LoadedIndexes libraries;
  private final LemmaIndex lemmas;
  private final ProofsAbove proofsAbove = new ProofsAbove();
  private final NeighbourIndexBuilder neighbourIndexes = new NeighbourIndexBuilder();
  private final Citations citations = new Citations();
  private final NamingConventions namingConventions = new NamingConventions(proofsAbove::encoded);

  SessionIndexes(LoadedIndexes libraries, boolean isShared) {
    this.libraries = libraries;
    lemmas = new LemmaIndex(isShared ? LemmaCache.readOnly() : LemmaCache.standard());
  }

  /** Call this first in each round. */
  void moveTo(Wire.Start start) {
    proofsAbove.update(start.keptProofs(), start.newProofs());
  }

  Wire.Proof proof(StepIndex above) {
    return proofsAbove.proof(above);
  }

  List<String> theoremsAbove() {
    return proofsAbove.names();
  }

  NamingConventions namingConventions() {
    return namingConventions;
  }

  /** Also tells the solver which libraries have not been learnt. */
  Knowledge knowledge(SolverRequest request, Solver solver) {
    List<StepIndex> above = proofsAbove.indexes(request.time()::mayPrepare);
    LoadedIndexes.Loaded loaded =
        libraries.load(request.start().libraries(), request.time()::mayPrepare);
    solver.setUnlearnt(loaded.unlearnt());
    return new Knowledge(request.start().library(), loaded.learnt(), above);
  }

  NeighbourIndex neighbours(Knowledge knowledge, KnnVariant variant) {
    return neighbourIndexes.of(knowledge, variant);
  }

  /**
   * Returns whether {@link #statements} has little to index. Under an effort, what is cached must
   * not matter.
   */
  boolean hasStatementsAtHand(SolverRequest request) {
    return request.time().effort() > 0 || lemmas.isQuick(request.start().libraries());
  }

  /** Has Coq describe the file, and each loaded library that is not in the cache. */
  StatementGenerators statements(
      SolverRequest request, Set<SolverPart> parts, Knowledge knowledge) {
    Wire.Start start = request.start();
    lemmas.update(
        start.libraries(), start.library(), request.coq()::describe, request.time()::mayPrepare);
    citations.update(knowledge);
    LemmaPrior prior =
        new LemmaPrior(start.library(), start.theorem(), proofsAbove.names(), citations);
    return new StatementGenerators(
        parts, lemmas, prior, request.coq(), start.library(), request.time());
  }

  GoalPosition position(SolverRequest request) {
    return new GoalPosition(
        request.start().library(),
        request.start().libraries(),
        proofsAbove.names(),
        proofsAbove.indexes(request.time()::mayPrepare));
  }
}
