package proxima.neural.transformer;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.TensorScopes;

/**
 * Finds a prompt's likeliest tactics, one token at a time.
 *
 * @param width how many unfinished tactics it keeps
 * @param results how many finished ones it returns at most
 * @param floor the least log probability that is worth following
 */
public record BeamSearch(int width, int results, double floor) {
  public static final BeamSearch DEFAULT = new BeamSearch(32, 64, -9);

  /** The tokens of a tactic, without the one that ends it. */
  public record Written(IntList tokens, double logProbability) {}

  private record Extension(int parent, int token, double logProbability) {}

  private static final Comparator<Written> LIKELIEST_FIRST =
      (a, b) -> Double.compare(b.logProbability, a.logProbability);

  /** Returns the likeliest first. */
  public List<Written> run(TransformerNetwork network, int[] prompt) {
    return TensorScopes.get(() -> decode(network, prompt));
  }

  private List<Written> decode(TransformerNetwork network, int[] prompt) {
    List<Written> finished = new ArrayList<>();
    List<Written> open = List.of(new Written(IntList.of(), 0));
    TransformerNetwork.Decoding decoding = network.start(prompt);
    while (true) {
      float[] next = ComputeDevice.toFloats(decoding.next());
      finish(open, next, finished);
      // A tactic only gets less likely as it grows.
      double least = finished.size() < results ? floor : finished.get(results - 1).logProbability;
      List<Extension> best = bestExtensions(open, next, least);
      if (best.isEmpty() || decoding.length() + 1 == network.shape().tacticTokens()) {
        return finished;
      }
      int[] parents = new int[best.size()];
      int[] tokens = new int[best.size()];
      List<Written> longer = new ArrayList<>();
      for (Extension extension : best) {
        parents[longer.size()] = extension.parent;
        tokens[longer.size()] = extension.token;
        IntArrayList written = new IntArrayList(open.get(extension.parent).tokens);
        written.add(extension.token);
        longer.add(new Written(written, extension.logProbability));
      }
      open = longer;
      decoding = network.extend(decoding, parents, tokens);
    }
  }

  private void finish(List<Written> open, float[] next, List<Written> finished) {
    int vocabulary = next.length / open.size();
    for (int i = 0; i < open.size(); i++) {
      double logProbability = open.get(i).logProbability + next[i * vocabulary + Tokenizer.END];
      if (logProbability >= floor && !open.get(i).tokens.isEmpty()) {
        finished.add(new Written(open.get(i).tokens, logProbability));
      }
    }
    finished.sort(LIKELIEST_FIRST);
    finished.subList(Math.min(results, finished.size()), finished.size()).clear();
  }

  private List<Extension> bestExtensions(List<Written> open, float[] next, double least) {
    int vocabulary = next.length / open.size();
    PriorityQueue<Extension> best =
        new PriorityQueue<>(Comparator.comparingDouble(Extension::logProbability));
    double bar = least;
    for (int parent = 0; parent < open.size(); parent++) {
      double before = open.get(parent).logProbability;
      for (int token = Tokenizer.FIRST_BYTE; token < vocabulary; token++) {
        double logProbability = before + next[parent * vocabulary + token];
        if (logProbability > bar) {
          best.add(new Extension(parent, token, logProbability));
          if (best.size() > width) {
            bar = best.remove().logProbability;
          }
        }
      }
    }
    return new ArrayList<>(best);
  }
}
