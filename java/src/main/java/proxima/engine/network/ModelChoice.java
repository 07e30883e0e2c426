package proxima.engine.network;

import java.io.File;
import java.util.List;

/**
 * The model and the device that the user has set.
 *
 * @param path the model's file, or empty for the shipped model
 */
public record ModelChoice(String path, String device) {
  /** Returns whether the user has asked for a model or a GPU, and so must hear if it fails. */
  public boolean isExplicit() {
    return !path.isEmpty() || !List.of("", "auto", "cpu").contains(device);
  }

  /** Returns a key that also changes when the model is trained again under its name. */
  public String key() {
    return device + " " + new File(path).lastModified() + " " + path;
  }
}
