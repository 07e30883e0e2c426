package proxima.engine.solver;

import proxima.engine.network.Models;
import proxima.knowledge.index.StepIndexer;
import proxima.knowledge.store.KnowledgeStore;

/**
 * What the sessions of one process have in common.
 *
 * @param isShared whether they serve different users, so that nothing from one may be stored
 */
public record SharedResources(KnowledgeStore store, Models models, boolean isShared) {
  public static SharedResources of(Models models, boolean isShared) {
    return new SharedResources(KnowledgeStore.standard(new StepIndexer()), models, isShared);
  }
}
