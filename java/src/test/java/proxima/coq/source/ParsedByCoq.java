package proxima.coq.source;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import proxima.coq.toolchain.Coqc;
import proxima.coq.toolchain.PluginFlags;

/** Has the real Coq, with the plugin, say where a text's proofs are. */
public final class ParsedByCoq {
  private ParsedByCoq() {}

  public static List<SourceProof> proofs(
      Source source, List<String> flags, Map<String, String> environment)
      throws IOException, InterruptedException {
    try (Coqc coqc = new Coqc();
        Coqc.Scratch scratch = coqc.scratch("Parsed.v", source.bytes())) {
      Path sentences = scratch.folder().resolve("sentences");
      Map<String, String> variables = new HashMap<>(environment);
      variables.put(PluginFlags.SENTENCES, sentences.toString());
      Coqc.Result result =
          scratch.compile(PluginFlags.idle(flags), variables, Duration.ofMinutes(30));
      if (!result.succeeded()) {
        throw new IOException(result.error());
      }
      return SourceProofs.in(source, SourceProofs.sentencesIn(sentences));
    }
  }
}
