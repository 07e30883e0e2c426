package proxima.neural.train;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proxima.neural.model.ModelFile;

/**
 * What a run starts from.
 *
 * @param file the model whose shape, vocabulary and weights it takes, or null for none
 * @param name stands for that model in the checkpoint and in the provenance of the result
 */
public record BaseModel(@Nullable ModelFile file, String name) {
  /** The provenance has the name under this key. */
  public static final String KEY = "from";

  public static final BaseModel NOTHING = new BaseModel(null, "nothing");

  public static BaseModel of(ModelFile file) {
    return new BaseModel(file, file.id());
  }

  /**
   * Lets fine-tuning resume without the model that it started from, as its own model so far has
   * kept that one's shape and vocabulary. Returns nothing for a run from scratch.
   */
  static Optional<BaseModel> keptIn(ModelFile soFar) {
    String name = soFar.manifest().provenance(KEY);
    return name.equals(NOTHING.name) ? Optional.empty() : Optional.of(new BaseModel(soFar, name));
  }
}
