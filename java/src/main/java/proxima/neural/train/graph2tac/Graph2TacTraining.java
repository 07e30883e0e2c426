package proxima.neural.train.graph2tac;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.bytedeco.pytorch.IValue;
import org.bytedeco.pytorch.Tensor;
import org.bytedeco.pytorch.TensorVector;
import org.bytedeco.pytorch.global.torch;
import proxima.neural.dataset.Dataset;
import proxima.neural.graph2tac.Graph2TacModel;
import proxima.neural.graph2tac.Graph2TacNetwork;
import proxima.neural.graph2tac.Graph2TacShape;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.TensorScopes;
import proxima.neural.train.BaseModel;
import proxima.neural.train.Gradients;
import proxima.neural.train.Hits;
import proxima.neural.train.LibrarySample;
import proxima.neural.train.MicroBatch;
import proxima.neural.train.Optimiser;
import proxima.neural.train.Schedule;
import proxima.neural.train.Trainable;

/** Graph2Tac under training: the network, and the table of definitions that learns beside it. */
public final class Graph2TacTraining implements Trainable {
  private static final int VALIDATION_STEPS = 2000;

  /** A vertex keeps about this many vectors in each hop, for the backward pass. */
  private static final int VECTORS_IN_A_HOP = 10;

  private final Dataset dataset;
  private final Graph2TacSettings settings;
  private final StartingPoint origin;
  private final EpochOrder order;
  private final Graph2TacNetwork network;
  private final DefinitionTable table;
  private final Optimiser optimiser;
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
    table = new DefinitionTable(start.embeddings(), device);
    optimiser = new Optimiser(network.script(), settings.schedule(), Graph2TacSettings.L2);
    LossFunction.addTo(network, settings);
    negatives = new NegativeSampler(dataset);
    tactics = new NetworkTactics(network, dataset);
    heldOut = LibrarySample.draw(dataset, (library, step) -> step.isHeldOut(), VALIDATION_STEPS);
  }

  Graph2TacNetwork network() {
    return network;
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

  /** A goal and its share of the definitions seldom have more vertices than one graph may. */
  @Override
  public long activationBytes() {
    Graph2TacShape shape = settings.shape();
    return (long) Graph2TacShape.MOST_VERTICES
        * shape.hops()
        * VECTORS_IN_A_HOP
        * shape.width()
        * Float.BYTES;
  }

  @Override
  public List<Supplier<MicroBatch>> microBatches(int update, int groups) {
    long first = (long) update * schedule().groups();
    List<EpochOrder.Group> all =
        LongStream.range(first, first + schedule().groups()).mapToObj(order::group).toList();
    return Schedule.pieces(all, groups).stream()
        .<Supplier<MicroBatch>>map(
            piece -> () -> BatchTensors.of(piece.stream().map(this::plan).toList(), device()))
        .toList();
  }

  private Graph2TacBatch plan(EpochOrder.Group group) {
    return new BatchBuilder(dataset, settings, group).plan(negatives, tactics);
  }

  @Override
  public Gradients gradients(MicroBatch batch) {
    return TensorScopes.get(
        () -> {
          Tensor embeddings = table.select(rows(batch));
          return optimiser.differentiate(
              network.script().call("loss", batch.tensors(), embeddings), embeddings);
        });
  }

  private static Tensor rows(MicroBatch batch) {
    return batch.tensors().toGenericDict().at(new IValue(BatchTensors.ROWS)).toTensor();
  }

  @Override
  public void updateEmbeddings(List<MicroBatch> batches, List<Tensor> gradients, double pace) {
    table.learn(
        torch.cat(
            new TensorVector(batches.stream().map(Graph2TacTraining::rows).toArray(Tensor[]::new))),
        torch.cat(new TensorVector(gradients.toArray(Tensor[]::new))),
        pace * settings.tableStep());
  }

  @Override
  public List<Supplier<Hits>> validation() {
    Evaluator evaluator = new Evaluator(dataset, network, table.read());
    return heldOut.stream()
        .<Supplier<Hits>>map(sample -> () -> evaluator.evaluate(sample))
        .toList();
  }

  @Override
  public Map<String, Tensor> otherState() {
    return table.state();
  }

  @Override
  public void saveModel(Path path, SortedMap<String, String> provenance) throws IOException {
    new Graph2TacModel(network, origin.table(dataset, table.read())).save(path, provenance);
  }

  @Override
  public void close() {
    table.close();
    optimiser.close();
    network.close();
  }
}
