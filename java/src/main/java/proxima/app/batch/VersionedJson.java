package proxima.app.batch;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;

/** Reads and writes the lines of a run's files. Each is a JSON object with a version. */
final class VersionedJson {
  private static final int VERSION = 1;
  private static final Gson GSON = new Gson();

  private VersionedJson() {}

  static String write(Object record) {
    JsonObject object = GSON.toJsonTree(record).getAsJsonObject();
    object.addProperty("version", VERSION);
    return object.toString();
  }

  static <T> T read(String line, Class<T> type, Path file) throws IOException {
    try {
      JsonObject object = JsonParser.parseString(line).getAsJsonObject();
      JsonElement version = object.get("version");
      if (version == null) {
        throw new JsonParseException("no version");
      } else if (version.getAsInt() > VERSION) {
        throw new IOException(file + " was written by a newer Proxima; upgrade to read it");
      }
      T record = GSON.fromJson(object, type);
      // Gson passes over a name or a value that it does not know, and leaves a null.
      if (!write(record).equals(line.strip())) {
        throw new JsonParseException("unknown content");
      }
      return record;
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException e) {
      throw new IOException(file + " is damaged; delete it, and its work is done again", e);
    }
  }
}
