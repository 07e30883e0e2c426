package proxima.neural.train.transformer;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import proxima.coq.graph.Hashing;
import proxima.neural.dataset.Dataset;
import proxima.neural.dataset.PrintedStep;
import proxima.neural.model.ModelFile;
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
import proxima.neural.transformer.BeamSearch;
import proxima.neural.transformer.BytePairLearner;
import proxima.neural.transformer.Tokenizer;
import proxima.neural.transformer.TransformerModel;
import proxima.neural.transformer.TransformerNetwork;
import proxima.neural.transformer.TransformerNetwork.Sequence;
import proxima.neural.transformer.TransformerShape;
import proxima.support.Futures;

/** The transformer under training. It learns each author's tactic, or as often its first piece. */
public final class TransformerTraining implements Trainable {
  private static final int VOCABULARY = 4096;
  private static final int STEPS_FOR_VOCABULARY = 60_000;
  private static final int VALIDATION_STEPS = 500;
  private static final BeamSearch VALIDATION_BEAM =
      new BeamSearch(12, 10, BeamSearch.DEFAULT.floor());

  /** A token keeps about this many vectors in each layer, for the backward pass. */
  private static final int VECTORS_IN_A_LAYER = 16;

  private final Dataset dataset;
  private final Schedule schedule;
  private final BaseModel base;
  private final StepOrder order;
  private final TransformerModel model;
  private final Optimiser optimiser;
  private final List<LibrarySample> heldOut;

  /** If the base is a model, it goes on from that, and keeps its shape and its vocabulary. */
  public TransformerTraining(
      Dataset dataset,
      TransformerShape shape,
      Schedule schedule,
      BaseModel base,
      ComputeDevice device)
      throws IOException {
    this.dataset = dataset;
    this.schedule = schedule;
    this.base = base;
    if (!dataset.hasPrintedSteps()) {
      throw new IOException(
          "the dataset is of version 1, which has no goals as text; run the same `proxima extract` again");
    }
    order = new StepOrder(dataset, schedule.seed());
    if (order.stepsInEpoch() == 0) {
      throw new IOException("the dataset has no steps to train on; extract more libraries");
    }
    ModelFile start = base.file();
    if (start == null) {
      Tokenizer tokenizer = learnVocabulary(dataset, order);
      model =
          new TransformerModel(
              TransformerNetwork.random(shape, tokenizer.size(), device, schedule.seed()),
              tokenizer);
    } else {
      model = TransformerModel.load(start, device);
    }
    model.network().module().define(TransformerTraining.class, "loss.torchscript");
    optimiser = new Optimiser(model.network().module(), schedule, 0);
    heldOut = LibrarySample.draw(dataset, (library, step) -> step.isHeldOut(), VALIDATION_STEPS);
  }

  /** Only the conclusion and one hypothesis count, or the long contexts would crowd out tactics. */
  private static Tokenizer learnVocabulary(Dataset dataset, StepOrder order) {
    Stream<String> texts =
        IntStream.range(0, Math.min(order.stepsInEpoch(), STEPS_FOR_VOCABULARY))
            .mapToObj(place -> dataset.printed(order.step(place)))
            .flatMap(
                step ->
                    Stream.concat(
                        Stream.of(step.tactic(), step.firstPiece()),
                        step.goal().stream().skip(Math.max(0, step.goal().size() - 2))));
    return BytePairLearner.learn(texts, VOCABULARY);
  }

  @Override
  public Schedule schedule() {
    return schedule;
  }

  @Override
  public ComputeDevice device() {
    return model.network().device();
  }

  @Override
  public Optimiser optimiser() {
    return optimiser;
  }

  @Override
  public SortedMap<String, String> identity() {
    String settings =
        "architecture=transformer "
            + model.network().shape().describe()
            + " "
            + schedule.describe();
    return new TreeMap<>(
        Map.of("settings", settings, "dataset", dataset.wholeDigest(), BaseModel.KEY, base.name()));
  }

  @Override
  public SortedSet<String> libraries() {
    SortedSet<String> names = new TreeSet<>(dataset.trainingLibraries());
    ModelFile start = base.file();
    names.addAll(start == null ? Set.of() : start.manifest().libraries());
    return names;
  }

  @Override
  public long activationBytes() {
    TransformerShape shape = model.network().shape();
    long tokens = (long) shape.goalTokens() + shape.tacticTokens();
    return tokens * shape.layers() * VECTORS_IN_A_LAYER * shape.width() * Float.BYTES;
  }

  /** Steps of like length go into one micro-batch, so that little of it is padding. */
  @Override
  public List<Supplier<MicroBatch>> microBatches(int update, int groups) {
    int size = schedule.groups() * Schedule.GROUP_STEPS;
    int[] steps = IntStream.range(0, size).map(i -> order.step((long) update * size + i)).toArray();
    // The first thread that needs them encodes all the steps, which would hold up the trainer's
    // own.
    FutureTask<List<List<Sequence>>> pieces =
        new FutureTask<>(
            () -> Schedule.pieces(byLength(steps, update), groups * Schedule.GROUP_STEPS));
    return IntStream.range(0, (schedule.groups() + groups - 1) / groups)
        .<Supplier<MicroBatch>>mapToObj(
            piece ->
                () -> {
                  pieces.run();
                  return microBatch(Futures.unchecked(pieces::get).get(piece));
                })
        .toList();
  }

  private List<Sequence> byLength(int[] steps, int update) {
    Random random = new Random(Hashing.mix(schedule.seed(), update));
    List<Sequence> all = new ArrayList<>();
    for (int number : steps) {
      PrintedStep step = dataset.printed(number);
      all.add(sequence(step.goal(), random.nextBoolean() ? step.tactic() : step.firstPiece()));
    }
    all.sort(Comparator.comparingInt(Sequence::inputLength));
    return all;
  }

  MicroBatch microBatch(List<Sequence> sequences) {
    int[] targets = sequences.stream().flatMapToInt(it -> IntStream.of(it.tactic())).toArray();
    return MicroBatch.of(
        () -> {
          TransformerNetwork.Inputs inputs = model.network().inputs(sequences);
          return Map.of(
              "tokens", inputs.tokens(),
              "positions", inputs.positions(),
              "wanted", inputs.wanted(),
              "targets", device().indices(targets));
        },
        sequences.size(),
        0,
        sequences.get(sequences.size() - 1).inputLength());
  }

  /** A tactic that is too long is learnt as far as it fits, and without an end. */
  private Sequence sequence(List<String> goal, String tactic) {
    IntArrayList tokens = model.tokenizer().encode(tactic);
    tokens.add(Tokenizer.END);
    tokens.size(Math.min(tokens.size(), model.network().shape().tacticTokens()));
    return new Sequence(model.prompt(goal), tokens.toIntArray());
  }

  @Override
  public Gradients gradients(MicroBatch batch) {
    TransformerNetwork network = model.network();
    return TensorScopes.get(
        () ->
            optimiser.differentiate(
                network.module().call("loss", batch.tensors(), network.shape().heads())));
  }

  @Override
  public List<Supplier<Hits>> validation() {
    TextEvaluator evaluator = new TextEvaluator(dataset, model, VALIDATION_BEAM);
    return heldOut.stream()
        .<Supplier<Hits>>map(sample -> () -> evaluator.evaluate(sample))
        .toList();
  }

  @Override
  public void saveModel(Path path, SortedMap<String, String> provenance) throws IOException {
    model.save(path, provenance);
  }

  @Override
  public void close() {
    optimiser.close();
    model.close();
  }
}
