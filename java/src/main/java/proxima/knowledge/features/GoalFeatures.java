package proxima.knowledge.features;

import static proxima.coq.graph.Hashing.mix;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;

/** The features of a goal, channel by channel, and of each of its hypotheses. */
public final class GoalFeatures {
  private static final int CONCLUSION_VERTICES = 256;
  private static final int HYPOTHESIS_VERTICES = 48;
  private static final int NEWEST_HYPOTHESES = 24;
  private static final int PLACES_FROM_THE_END = 4;

  /** How a hypothesis bears on the conclusion. */
  private enum Relation {
    IS_IT,
    HAS_ITS_HEAD,
    REWRITES_IT,
    PLACE
  }

  /** Most hypotheses stay from one goal of a graph to the next, and so do their features. */
  public static final class Cache {
    private final Int2ObjectOpenHashMap<Statement> statements = new Int2ObjectOpenHashMap<>();
  }

  private static final class Statement {
    final long[] content;
    final int[] set;

    Statement(TermFeatures type) {
      content = type.content(false);
      FeatureSet features = new FeatureSet(Channel.NEWEST);
      features.addAll(content);
      features.addAll(type.form());
      set = features.finish();
    }
  }

  private final Sequent goal;
  private final Cache cache;
  private final TermFeatures conclusion;
  private final int[][] channels = new int[Channel.COUNT][];
  private final int[][] roles;

  public GoalFeatures(Sequent goal, Cache cache) {
    this.goal = goal;
    this.cache = cache;
    conclusion = new TermFeatures(goal, goal.conclusion(), CONCLUSION_VERTICES);
    roles = new int[goal.size()][];
    FeatureSet form = new FeatureSet(Channel.FORM);
    FeatureSet content = new FeatureSet(Channel.CONCLUSION);
    FeatureSet context = new FeatureSet(Channel.CONTEXT);
    form.addAll(conclusion.form());
    content.addAll(conclusion.content(true));
    for (int i = Math.max(0, goal.size() - NEWEST_HYPOTHESES); i < goal.size(); i++) {
      if (!goal.isSectionVariable(i)) {
        context.addAll(statement(i).content);
      }
      context.add(TermFeatures.name(goal.name(i)));
      addRelations(i, form);
    }
    channels[Channel.FORM.ordinal()] = form.finish();
    channels[Channel.CONCLUSION.ordinal()] = content.finish();
    channels[Channel.CONTEXT.ordinal()] = context.finish();
    channels[Channel.NEWEST.ordinal()] = goal.size() == 0 ? new int[0] : type(goal.size() - 1);
  }

  private Statement statement(int hypothesis) {
    Statement known = cache.statements.get(goal.type(hypothesis));
    if (known == null) {
      known = new Statement(new TermFeatures(goal, goal.type(hypothesis), HYPOTHESIS_VERTICES));
      cache.statements.put(goal.type(hypothesis), known);
    }
    return known;
  }

  private void addRelations(int hypothesis, FeatureSet found) {
    Graph graph = goal.graph();
    int says = graph.conclusion(goal.type(hypothesis));
    if (goal.type(hypothesis) == goal.conclusion()) {
      found.add(Relation.IS_IT.ordinal());
    }
    if (graph.head(says) == graph.head(goal.conclusion())) {
      found.add(Relation.HAS_ITS_HEAD.ordinal());
    }
    int arity = graph.arity(says);
    for (int side = 1; side <= 2 && arity > 2; side++) {
      int term = graph.child(says, arity - side);
      if (graph.arity(term) > 0 && conclusion.contains(term)) {
        found.add(mix(Relation.REWRITES_IT.ordinal(), side));
      }
    }
  }

  /** Returns the features of the {@link Channel} with this ordinal. */
  public int[] channel(int channel) {
    return channels[channel];
  }

  /** Returns the features of a hypothesis's statement. */
  public int[] type(int hypothesis) {
    return statement(hypothesis).set;
  }

  /**
   * Returns features for where a hypothesis stands in the context, and for what it has to do with
   * the conclusion.
   */
  public int[] role(int hypothesis) {
    if (roles[hypothesis] == null) {
      FeatureSet role = new FeatureSet(Channel.FORM);
      int fromTheEnd = Math.min(goal.size() - hypothesis, PLACES_FROM_THE_END);
      role.add(mix(Relation.PLACE.ordinal(), goal.isSectionVariable(hypothesis) ? 0 : fromTheEnd));
      addRelations(hypothesis, role);
      conclusion.addUses(goal.name(hypothesis), role);
      roles[hypothesis] = role.finish();
    }
    return roles[hypothesis];
  }
}
