package proxima.app.bench.report;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.bytedeco.pytorch.Tensor;
import org.bytedeco.pytorch.global.torch;
import proxima.coq.graph.GlobalName;
import proxima.neural.graph2tac.Embeddings;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.TensorScopes;
import proxima.predict.graph2tac.DefinitionEmbeddings;

/**
 * Projects the embeddings of definitions onto their first two principal components, for the
 * report's map.
 */
public final class EmbeddingProjection {
  private static final int MOST_POINTS = 3000;

  public record Point(String name, String packageName, float x, float y) {}

  private EmbeddingProjection() {}

  /** Returns an even sample of the definitions of these packages. */
  public static List<Point> of(DefinitionEmbeddings embeddingTable, Set<String> packages) {
    int[] all =
        IntStream.range(0, embeddingTable.size())
            .filter(row -> packages.contains(GlobalName.packageOf(embeddingTable.name(row))))
            .toArray();
    int step = 1 + all.length / MOST_POINTS;
    IntArrayList rows =
        IntArrayList.toList(IntStream.range(0, all.length / step).map(i -> all[i * step]));
    List<Point> points = new ArrayList<>();
    if (rows.size() < 2) {
      return points;
    }
    float[] places = TensorScopes.get(() -> project(embeddingTable.embeddings().select(rows)));
    for (int i = 0; i < rows.size(); i++) {
      String name = embeddingTable.name(rows.getInt(i));
      points.add(
          new Point(
              GlobalName.written(name),
              GlobalName.packageOf(name),
              places[2 * i],
              places[2 * i + 1]));
    }
    return points;
  }

  /** This runs on the CPU, since a GPU's {@code svd} would need cuSOLVER. */
  private static float[] project(Embeddings rows) {
    Tensor embeddings = ComputeDevice.floatsOnCpu(rows.values(), rows.size(), rows.width());
    Tensor centred = embeddings.sub(embeddings.mean(0));
    Tensor axes = torch.svd(centred).get2().narrow(1, 0, 2);
    return ComputeDevice.toFloats(centred.mm(axes));
  }
}
