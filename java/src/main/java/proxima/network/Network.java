package proxima.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bytedeco.pytorch.Tensor;
import proxima.step.BaseTactic;
import proxima.torch.Processor;
import proxima.torch.Scopes;
import proxima.torch.Script;

/** Graph2Tac, less its table of definitions. Several threads may run it at once. */
public record Network(
    Architecture architecture, List<BaseTactic> tactics, Script script, Processor processor)
    implements AutoCloseable {

  /** Two embeddings for each goal or definition, and one for each hypothesis or root. */
  public record Reading(Tensor pooled, Tensor symbols, Tensor marked) {}

  /** One goal of a batch, and the {@link Nearness} of each definition to it. */
  public record Question(int hypotheses, int[] nearness) {}

  public static Network random(
      Architecture architecture, List<BaseTactic> tactics, Processor processor, long seed) {
    Script script = Blueprint.build(architecture, tactics, processor, seed);
    return new Network(architecture, tactics, script, processor);
  }

  /** The other has the same architecture, and its tactics are the first of this one's. */
  public void copyWeights(Network other) {
    Scopes.run(
        () -> {
          Map<String, Tensor> own = script.parameters();
          other
              .script
              .parameters()
              .forEach(
                  (name, weights) ->
                      Objects.requireNonNull(own.get(name), name)
                          .detach()
                          .narrow(0, 0, weights.size(0))
                          .copy_(weights.detach()));
        });
  }

  /** {@code dropout} is a long run of random factors, or empty for none. */
  public Reading read(GraphBatch batch, Tensor definitions, Tensor dropout) {
    Tensor[] read =
        script.call(
            "read",
            definitions,
            indices(batch.labels),
            indices(batch.regions),
            indices(batch.graphs),
            indices(batch.referrers),
            indices(batch.referents),
            indices(batch.sources),
            indices(batch.targets),
            indices(batch.edgeLabels),
            indices(batch.subjects),
            indices(batch.conclusions),
            indices(batch.marked),
            dropout);
    return new Reading(read[0], read[1], read[2]);
  }

  /** The definition task: an embedding for each member of each cluster. */
  public Tensor define(GraphBatch clusters, Tensor definitions, Tensor dropout) {
    Reading reading = read(clusters, definitions, dropout);
    Tensor names =
        processor.indices(
            clusters.names.elements(), clusters.subjects.size(), GraphBatch.NAME_BYTES);
    return script.call("define", reading.pooled(), reading.symbols(), reading.marked(), names)[0];
  }

  public Tensor noDropout() {
    return processor.floats(new float[0], 0);
  }

  /** The beam of each goal, from its likeliest tactic. */
  public List<List<Guess>> predict(
      GraphBatch goals, List<Question> questions, Tensor definitions, boolean[] usable, Beam beam) {
    float[] mask = new float[usable.length];
    for (int i = 0; i < mask.length; i++) {
      mask[i] = usable[i] ? 0 : Float.NEGATIVE_INFINITY;
    }
    return Scopes.get(
        () -> {
          Reading reading = read(goals, definitions, noDropout());
          Tensor tacticMask = processor.floats(mask, mask.length);
          List<List<Guess>> beams = new ArrayList<>();
          int firstHypothesis = 0;
          for (Question question : questions) {
            Tensor[] found =
                script.call(
                    "beam",
                    reading.pooled().select(0, beams.size()),
                    reading.symbols().select(0, beams.size()),
                    reading.marked().narrow(0, firstHypothesis, question.hypotheses()),
                    definitions,
                    processor.indices(question.nearness()),
                    tacticMask,
                    beam.width(),
                    beam.slots(),
                    beam.choices());
            beams.add(guesses(found, question.hypotheses()));
            firstHypothesis += question.hypotheses();
          }
          return beams;
        });
  }

  private List<Guess> guesses(Tensor[] found, int hypotheses) {
    float[] scores = Processor.toFloats(found[0]);
    long[] bases = Processor.toLongs(found[1]);
    long[] values = Processor.toLongs(found[2]);
    List<Guess> guesses = new ArrayList<>(scores.length);
    for (int i = 0; i < scores.length; i++) {
      int[] arguments = new int[tactics.get((int) bases[i]).arity()];
      for (int position = 0; position < arguments.length; position++) {
        int value = (int) values[i * (values.length / scores.length) + position];
        arguments[position] = value < hypotheses ? ~value : value - hypotheses;
      }
      guesses.add(new Guess((int) bases[i], arguments, scores[i]));
    }
    return guesses;
  }

  private Tensor indices(IntArrayList values) {
    return processor.indices(values.elements(), values.size());
  }

  @Override
  public void close() {
    script.close();
  }
}
