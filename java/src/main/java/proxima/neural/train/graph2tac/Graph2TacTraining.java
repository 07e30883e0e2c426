package proxima.neural.train.graph2tac;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Supplier;
import proxima.neural.dataset.Dataset;
import proxima.neural.graph2tac.Graph2TacModel;
import proxima.neural.graph2tac.Graph2TacNetwork;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.train.BaseModel;
import proxima.neural.train.Gradients;
import proxima.neural.train.Hits;
import proxima.neural.train.LibrarySample;
import proxima.neural.train.Optimiser;
import proxima.neural.train.Schedule;
import proxima.neural.train.Trainable;

/** Graph2Tac under training: the network, and the table of definitions that learns beside it. */
public final class Graph2TacTraining implements Trainable<Graph2TacBatch> {
  private static final int VALIDATION_STEPS = 2000;

  private final Dataset dataset;
  private final Graph2TacSettings settings;
  private final StartingPoint origin;
  private final EpochOrder order;
  private final Graph2TacNetwork network;
  private final DefinitionTable table;
  private final Optimiser optimiser;
  private final LossFunction lossFunction;
  private final NegativeSampler negatives;
  private final NetworkTactics tactics;
  private final List<LibrarySample> heldOut;

  public Graph2TacTraining(
      Dataset dataset, Graph2TacSettings settings, StartingPoint origin, ComputeDevice device)
      throws IOException {
    this.dataset = dataset;
    this.settings = settings;
    this.origin = origin;
    order = new EpochOrder(dataset, settings.schedule().seed());
    if (order.groupsInEpoch() == 0) {
      throw new IOException("the dataset has no steps to train on; extract more libraries");
    }
    StartingPoint.Start start = origin.start(dataset, settings, device);
    network = start.network();
    table = new DefinitionTable(start.embeddings(), new float[start.embeddings().size()]);
    optimiser = new Optimiser(network.script(), settings.schedule(), Graph2TacSettings.L2);
    lossFunction = new LossFunction(network, optimiser, settings);
    negatives = new NegativeSampler(dataset);
    tactics = new NetworkTactics(network, dataset);
    heldOut = LibrarySample.draw(dataset, (library, step) -> step.isHeldOut(), VALIDATION_STEPS);
  }

  @Override
  public Schedule schedule() {
    return settings.schedule();
  }

  @Override
  public ComputeDevice device() {
    return network.device();
  }

  @Override
  public Optimiser optimiser() {
    return optimiser;
  }

  @Override
  public SortedMap<String, String> identity() {
    return new TreeMap<>(
        Map.of(
            "settings",
            settings.describe(),
            "dataset",
            dataset.digest(),
            BaseModel.KEY,
            origin.name()));
  }

  @Override
  public SortedSet<String> libraries() {
    return origin.libraries(dataset);
  }

  @Override
  public List<Supplier<Graph2TacBatch>> groups(int update) {
    List<Supplier<Graph2TacBatch>> groups = new ArrayList<>();
    for (int i = 0; i < schedule().groups(); i++) {
      EpochOrder.Group group = order.group((long) update * schedule().groups() + i);
      groups.add(() -> new BatchBuilder(dataset, settings, group).plan(negatives, tactics));
    }
    return groups;
  }

  @Override
  public int size(Graph2TacBatch group) {
    return group.vertices();
  }

  @Override
  public Gradients gradients(Graph2TacBatch group) {
    return lossFunction.gradients(group, table.embeddings());
  }

  @Override
  public void afterStep(List<Graph2TacBatch> groups, List<Gradients> gradients, double pace) {
    for (int i = 0; i < groups.size(); i++) {
      table.learn(
          groups.get(i).used.rows(), gradients.get(i).ofEmbeddings(), pace * settings.tableStep());
    }
  }

  @Override
  public List<Supplier<Hits>> validation() {
    Evaluator evaluator = new Evaluator(dataset, network, table.embeddings());
    return heldOut.stream()
        .<Supplier<Hits>>map(sample -> () -> evaluator.evaluate(sample))
        .toList();
  }

  @Override
  public Map<String, float[]> otherState() {
    return Map.of("table", table.embeddings().values(), "energies", table.squaredGradients());
  }

  @Override
  public void saveModel(Path path, SortedMap<String, String> provenance) throws IOException {
    new Graph2TacModel(network, origin.table(dataset, table.embeddings())).save(path, provenance);
  }

  @Override
  public void close() {
    lossFunction.close();
    optimiser.close();
    network.close();
  }
}
