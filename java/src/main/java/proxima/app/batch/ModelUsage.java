package proxima.app.batch;

import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import proxima.coq.wire.Wire;

/**
 * What the attempts at one proof have asked of a language model. A cached answer counts nothing.
 *
 * @param faults a sentence for each answer that was missing or not whole
 */
public record ModelUsage(
    int requests, int promptTokens, int completionTokens, List<String> faults) {
  /** Returns null if no attempt had the solver {@code llm}. */
  public static @Nullable ModelUsage of(List<Wire.Usage> all) {
    return all.isEmpty()
        ? null
        : new ModelUsage(
            all.stream().mapToInt(Wire.Usage::requests).sum(),
            all.stream().mapToInt(Wire.Usage::promptTokens).sum(),
            all.stream().mapToInt(Wire.Usage::completionTokens).sum(),
            all.stream().flatMap(it -> it.faults().stream()).distinct().toList());
  }

  /** Returns the faults, one on each line. */
  public static String faultsIn(@Nullable ModelUsage usage) {
    return usage == null ? "" : String.join("\n", usage.faults);
  }

  public static @Nullable Integer count(
      @Nullable ModelUsage usage, ToIntFunction<ModelUsage> field) {
    return usage == null ? null : field.applyAsInt(usage);
  }
}
