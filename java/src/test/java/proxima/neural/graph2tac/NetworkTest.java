package proxima.neural.graph2tac;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.bytedeco.pytorch.Tensor;
import org.bytedeco.pytorch.global.torch;
import proxima.coq.graph.Graph;
import proxima.coq.graph.TermBuilder;
import proxima.coq.wire.Wire.Label;
import proxima.neural.graph2tac.Graph2TacShape.Variant;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.TensorScopes;
import proxima.neural.torch.TorchModule;

/** Each test runs on all of {@link Toys#processors}. */
class NetworkTest {
  private static final float CLOSE = 2e-3f;
  private static final BeamLimits WHOLE = new BeamLimits(256, 100, 100);

  private final TermBuilder terms = new TermBuilder();

  private static void onEachDevice(Consumer<Graph2TacNetwork> test) {
    for (ComputeDevice device : Toys.processors()) {
      try (Graph2TacNetwork network = Toys.network(device)) {
        test.accept(network);
      }
    }
  }

  @Property(seed = "1", tries = 10)
  void messagePassingFollowsThePapersFormulas(@ForAll long seed) {
    int goal = Toys.goal(terms, new Random(seed));
    GraphBatch batch = new GraphBatch();
    batch.addGoal(terms.graph(), goal, Toys.rows(terms.graph()));
    Graph2TacShape paper = new Graph2TacShape(Variant.ANON, Toys.WIDTH, 3, false, false, false);
    for (ComputeDevice device : Toys.processors()) {
      try (Graph2TacNetwork network = Graph2TacNetwork.random(paper, Toys.TACTICS, device, seed)) {
        // Biases and gains start at 0 and 1, where leaving them out would pass.
        torch.manual_seed(seed);
        TensorScopes.run(
            () ->
                network.script().parameters().values().forEach(it -> it.add_(torch.rand_like(it))));
        float[] expected = new PaperBackbone(network).read(batch, Toys.table(Toys.DEFINITIONS));
        assertArrayEquals(expected, Toys.read(network, batch), CLOSE);
      }
    }
  }

  @Property(seed = "10", tries = 10)
  void eachVertexHasTheEdgesOfItsPattern(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    GraphBatch batch = new GraphBatch();
    for (int i = 0; i < 5; i++) {
      int goal = Toys.goal(terms, random);
      batch.addGoal(terms.graph(), goal, Toys.rows(terms.graph()));
    }
    ComputeDevice cpu = ComputeDevice.cpu();
    Map<String, long[]> found = new HashMap<>();
    TensorScopes.run(
        () ->
            EdgePatterns.of(batch, cpu)
                .forEach((name, it) -> found.put(name, ComputeDevice.toLongs(it))));
    assertTrue(found.get("pattern_sizes").length < batch.vertices());
    for (int vertex = 0; vertex < batch.vertices(); vertex++) {
      IntArrayList own = IntArrayList.of(2 * EdgeLabels.COUNT);
      for (int edge = 0; edge < batch.sources.size(); edge++) {
        if (batch.targets.getInt(edge) == vertex) {
          own.add(batch.edgeLabels.getInt(edge));
        }
        if (batch.sources.getInt(edge) == vertex) {
          own.add(batch.edgeLabels.getInt(edge) + EdgeLabels.COUNT);
        }
      }
      int pattern = (int) found.get("patterns")[vertex];
      IntStream listed =
          IntStream.range(0, found.get("pattern_owners").length)
              .filter(i -> found.get("pattern_owners")[i] == pattern)
              .map(i -> (int) found.get("pattern_labels")[i]);
      assertArrayEquals(own.intStream().sorted().toArray(), listed.sorted().toArray());
      assertEquals(own.size(), found.get("pattern_sizes")[pattern]);
    }
  }

  @Property(seed = "9", tries = 10)
  void aNetworkThatGainsHabitsPredictsAsBefore(@ForAll long seed) {
    List<Integer> goals = List.of(Toys.goal(terms, new Random(seed)));
    Graph2TacShape shape = new Graph2TacShape(Variant.ANON, Toys.WIDTH, 3, true, true, false);
    for (ComputeDevice device : Toys.processors()) {
      try (Graph2TacNetwork plain = Graph2TacNetwork.random(shape, Toys.TACTICS, device, seed);
          Graph2TacNetwork grown =
              Graph2TacNetwork.random(shape.withHabits(), Toys.TACTICS, device, seed + 1)) {
        grown.copyWeights(plain);
        assertArrayEquals(
            Toys.scores(Toys.beams(plain, terms.graph(), goals, WHOLE).get(0)),
            Toys.scores(Toys.beams(grown, terms.graph(), goals, WHOLE).get(0)),
            CLOSE);
      }
    }
  }

  @Property(seed = "2", tries = 10)
  void aBatchOfGoalsEqualsItsGoalsOneByOne(@ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> goals = IntStream.range(0, 4).mapToObj(i -> Toys.goal(terms, random)).toList();
    Graph graph = terms.graph();
    onEachDevice(
        network -> {
          List<List<BeamEntry>> together = Toys.beams(network, graph, goals, WHOLE);
          for (int i = 0; i < goals.size(); i++) {
            List<BeamEntry> alone =
                Toys.beams(network, graph, goals.subList(i, i + 1), WHOLE).get(0);
            assertArrayEquals(Toys.scores(alone), Toys.scores(together.get(i)), CLOSE);
          }
        });
  }

  @Property(seed = "3", tries = 10)
  void aBatchOfClustersEqualsItsClustersOneByOne(@ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> clusters =
        IntStream.range(0, 3).mapToObj(i -> Toys.cluster(terms, random)).toList();
    onEachDevice(
        network -> {
          float[] alone =
              clusters.stream()
                  .map(it -> define(network, List.of(it), "a"))
                  .reduce(new float[0], Toys::join);
          assertArrayEquals(alone, define(network, clusters, "a"), CLOSE);
          assertEquals(1, new Embeddings(Toys.WIDTH, alone).similarity(0, 0), CLOSE);
        });
  }

  @Example
  void onlyTheNamedModelReadsNames() {
    List<Integer> cluster = List.of(Toys.cluster(terms, new Random(1)));
    onEachDevice(
        named ->
            assertFalse(Arrays.equals(define(named, cluster, "a"), define(named, cluster, "b"))));
    try (Graph2TacModel anon = Toys.model()) {
      assertArrayEquals(define(anon.network(), cluster, "a"), define(anon.network(), cluster, "b"));
    }
  }

  private float[] define(Graph2TacNetwork network, List<Integer> clusters, String name) {
    Graph graph = terms.graph();
    GraphBatch batch = new GraphBatch();
    clusters.forEach(
        it -> batch.addCluster(graph, it, Toys.rows(graph), List.of(name, name, name)));
    return TensorScopes.get(
        () ->
            ComputeDevice.toFloats(
                network.define(batch, Toys.table(Toys.DEFINITIONS).on(network.device()))));
  }

  @Example
  void aDefinitionNeverSeesItsOwnEmbedding() {
    int self = terms.constant("loop");
    int root = terms.named(Label.DEFINE_CONSTANT, "Lib:loop", terms.constant("nat"), self);
    int cluster = terms.node(Label.CLUSTER, 0, root);
    Graph graph = terms.graph();
    GraphBatch batch = new GraphBatch();
    batch.addCluster(graph, cluster, node -> node == self ? 1 : 0, List.of("loop"));
    assertEquals(IntArrayList.of(0), batch.referents);
    assertEquals(EdgeLabels.NODE_LABELS, batch.labels.getInt(batch.marked.getInt(0)));
  }

  @Property(seed = "4", tries = 10)
  void renumberingVerticesChangesNothing(@ForAll long seed) {
    Random random = new Random(seed);
    int goal = Toys.goal(terms, random);
    GraphBatch plain = new GraphBatch();
    GraphBatch shuffled = new GraphBatch();
    plain.addGoal(terms.graph(), goal, Toys.rows(terms.graph()));
    shuffled.addGoal(terms.graph(), goal, Toys.rows(terms.graph()));
    int[] places = IntArrays.shuffle(IntStream.range(0, plain.vertices()).toArray(), random);
    for (int vertex = 0; vertex < places.length; vertex++) {
      shuffled.labels.set(places[vertex], plain.labels.getInt(vertex));
      shuffled.regions.set(places[vertex], plain.regions.getInt(vertex));
    }
    for (IntArrayList vertices :
        List.of(
            shuffled.referrers,
            shuffled.sources,
            shuffled.targets,
            shuffled.conclusions,
            shuffled.marked)) {
      IntStream.range(0, vertices.size()).forEach(i -> vertices.set(i, places[vertices.getInt(i)]));
    }
    onEachDevice(
        network ->
            assertArrayEquals(Toys.read(network, plain), Toys.read(network, shuffled), CLOSE));
  }

  @Property(seed = "5", tries = 10)
  void theBeamEqualsBruteForce(@ForAll long seed) {
    int goal = Toys.goal(terms, new Random(seed));
    onEachDevice(
        network -> {
          List<BeamEntry> all = TensorScopes.get(() -> everyTactic(network, goal));
          assertEquals(
              1, all.stream().mapToDouble(it -> Math.exp(it.logProbability())).sum(), CLOSE);
          for (int width : new int[] {256, 20}) {
            List<BeamEntry> beam =
                Toys.beams(network, terms.graph(), List.of(goal), new BeamLimits(width, 100, 100))
                    .get(0);
            List<BeamEntry> best = all.subList(0, Math.min(width, all.size()));
            assertArrayEquals(Toys.scores(best), Toys.scores(beam), CLOSE);
            assertTrue(
                beam.stream()
                    .allMatch(beamEntry -> all.stream().anyMatch(it -> isSame(it, beamEntry))));
          }
        });
  }

  @Property(seed = "21", tries = 20)
  void theShortlistHasTheBestOfAllDefinitions(
      @ForAll long seed,
      @ForAll @IntRange(max = 700) int size,
      @ForAll @IntRange(max = 3) int queries) {
    int choices = 6;
    int[] places = new Random(seed).ints(size, 0, Proximity.VALUES).toArray();
    onEachDevice(
        network ->
            TensorScopes.run(
                () -> {
                  ComputeDevice device = network.device();
                  Tensor table = Toys.table(size).on(device);
                  Tensor proximity = device.indices(places);
                  torch.manual_seed(seed);
                  Tensor states = torch.randn_like(Toys.table(queries).on(device));
                  TorchModule script = network.script();
                  Tensor[] asked = script.call("argument_queries", states, states, states);
                  Tensor[] found =
                      script.call("shortlist", asked[1], asked[2], table, proximity, choices);
                  Tensor all =
                      script
                          .call(
                              "argument_logits",
                              states,
                              states,
                              states,
                              table,
                              proximity.expand(queries, size))[1];
                  for (int query = 0; query < queries; query++) {
                    checkShortlist(
                        ComputeDevice.toFloats(all.select(0, query)), found, query, choices);
                  }
                }));
  }

  private static void checkShortlist(float[] all, Tensor[] found, int query, int choices) {
    float[] logits = ComputeDevice.toFloats(found[0].select(0, query));
    long[] rows = ComputeDevice.toLongs(found[1].select(0, query));
    List<Integer> possible =
        IntStream.range(0, all.length)
            .filter(row -> all[row] > -1e3)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> -all[row]))
            .toList();
    List<Long> listed = Arrays.stream(rows).boxed().toList();
    for (int row : possible.subList(0, Math.min(choices, possible.size()))) {
      assertEquals(all[row], logits[listed.indexOf((long) row)], CLOSE);
    }
    float total = ComputeDevice.toFloats(found[2])[query];
    assertEquals(
        possible.isEmpty() ? 0 : 1,
        possible.stream().mapToDouble(row -> Math.exp(all[row] - total)).sum(),
        CLOSE);
  }

  private static boolean isSame(BeamEntry a, BeamEntry b) {
    return a.tactic() == b.tactic()
        && Arrays.equals(a.arguments(), b.arguments())
        && Math.abs(a.logProbability() - b.logProbability()) < CLOSE;
  }

  /** Under the masks of {@link Toys#beams}: without tactic 3 and definition 1. */
  private List<BeamEntry> everyTactic(Graph2TacNetwork network, int goal) {
    ComputeDevice device = network.device();
    GraphBatch batch = new GraphBatch();
    int hypotheses = batch.addGoal(terms.graph(), goal, Toys.rows(terms.graph())).hypotheses();
    Tensor table = Toys.table(Toys.DEFINITIONS).on(device);
    Graph2TacNetwork.Encoding encoding = network.read(batch, table);
    float[] logits =
        ComputeDevice.toFloats(network.script().call("tactic_logits", encoding.pooled())[0]);
    List<BeamEntry> all = new ArrayList<>();
    for (int tactic : new int[] {0, 1, 2, 4}) {
      Tensor states =
          network.script()
              .call("argument_states", encoding.pooled(), device.indices(new int[] {tactic}))[0];
      List<BeamEntry> partial =
          List.of(new BeamEntry(tactic, new int[0], logSoftmax(logits, 3, tactic)));
      for (int position = 0; position < states.size(0); position++) {
        Tensor proximity = device.indices(new int[] {3, 0, 7, 9, 5}, 1, Toys.DEFINITIONS);
        Tensor[] parts =
            network
                .script()
                .call(
                    "argument_logits",
                    states.narrow(0, position, 1),
                    encoding.symbols(),
                    encoding.marked(),
                    table,
                    proximity);
        partial =
            extend(
                partial,
                Toys.join(ComputeDevice.toFloats(parts[0]), ComputeDevice.toFloats(parts[1])),
                hypotheses);
      }
      all.addAll(partial);
    }
    all.sort(Comparator.comparingDouble(it -> -it.logProbability()));
    return all;
  }

  private static List<BeamEntry> extend(List<BeamEntry> partial, float[] logits, int hypotheses) {
    List<BeamEntry> longer = new ArrayList<>();
    for (BeamEntry beamEntry : partial) {
      for (int value = 0; value < logits.length; value++) {
        if (value != hypotheses + 1) {
          int[] arguments = Arrays.copyOf(beamEntry.arguments(), beamEntry.arguments().length + 1);
          arguments[arguments.length - 1] = value < hypotheses ? ~value : value - hypotheses;
          float score = beamEntry.logProbability() + logSoftmax(logits, hypotheses + 1, value);
          longer.add(new BeamEntry(beamEntry.tactic(), arguments, score));
        }
      }
    }
    return longer;
  }

  private static float logSoftmax(float[] logits, int masked, int chosen) {
    double total =
        IntStream.range(0, logits.length)
            .filter(i -> i != masked)
            .mapToDouble(i -> Math.exp(logits[i]))
            .sum();
    return (float) (logits[chosen] - Math.log(total));
  }

  @Example
  void withNothingInScopeOnlyTacticsWithoutArgumentsAreOffered() {
    GraphBatch batch = new GraphBatch();
    int goal = terms.goal(terms.node(Label.PROP, 0));
    batch.addGoal(terms.graph(), goal, node -> -1);
    FileHabits habits = new FileHabits(Toys.TACTICS.size());
    onEachDevice(
        network -> {
          for (boolean isUsable : new boolean[] {true, false}) {
            boolean[] usable = new boolean[Toys.TACTICS.size()];
            Arrays.fill(usable, isUsable);
            List<BeamEntry> beam =
                TensorScopes.get(
                    () ->
                        new BeamPredictor(network, BeamLimits.DEFAULT)
                            .beam(
                                new BeamQuery(
                                    batch,
                                    Toys.table(0).on(network.device()),
                                    new int[0],
                                    habits,
                                    usable)));
            assertEquals(
                isUsable ? List.of(0, 3) : List.of(),
                beam.stream().map(BeamEntry::tactic).sorted().toList());
          }
        });
  }

  @Example
  void aHugeGoalIsPruned() {
    int[] hypotheses =
        IntStream.range(0, 1500)
            .map(i -> terms.hypothesis("h" + i, terms.constant("c" + i)))
            .toArray();
    int goal = terms.goal(terms.constant("c"), hypotheses);
    GraphBatch batch = new GraphBatch();
    assertEquals(1022, batch.addGoal(terms.graph(), goal, node -> 0).hypotheses());
    assertEquals(1024, batch.vertices());
    onEachDevice(
        network ->
            assertEquals(
                256,
                Toys.beams(network, terms.graph(), List.of(goal), BeamLimits.DEFAULT)
                    .get(0)
                    .size()));
  }

  @Example
  void everyDeviceAgreesWithTheCpu() throws Exception {
    for (ComputeDevice device : Toys.processors()) {
      assertEquals(0, DeviceCheck.differenceFromCpu(device), DeviceCheck.TOLERANCE);
    }
  }

  @Example
  void modelsHaveARowForEveryLabel() {
    assertEquals(Label.values().length, EdgeLabels.NODE_LABELS);
  }
}
