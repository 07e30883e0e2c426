package proxima.suite;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.annotations.SerializedName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One attempt: a line of {@code results.jsonl}.
 *
 * @param limit in seconds
 * @param newDependencies null without a model, or if Coq did not get that far
 */
public record Row(
    int version,
    @SerializedName("package") String packageName,
    String file,
    int line,
    String name,
    String statement,
    String solver,
    int limit,
    String outcome,
    double seconds,
    int modelCalls,
    int tacticsRun,
    String script,
    List<String> axioms,
    @Nullable Integer newDependencies,
    String message) {
  static final int VERSION = 1;

  private static final Gson GSON =
      new GsonBuilder().serializeNulls().disableHtmlEscaping().create();

  public static Row parse(String line) {
    return GSON.fromJson(line, Row.class);
  }

  String json() {
    return GSON.toJson(this);
  }

  public boolean isProved() {
    return outcome.equals("proved");
  }

  public Theorem theorem() {
    return new Theorem(packageName, file, line, name);
  }
}
