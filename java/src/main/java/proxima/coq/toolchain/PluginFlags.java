package proxima.coq.toolchain;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Adds to the flags of {@code coqc} those that load Proxima before a file's first sentence. */
public final class PluginFlags {
  /** This variable names a file, in which the plugin then lists the sentences that Coq parses. */
  public static final String SENTENCES = "PROXIMA_SENTENCES";

  private PluginFlags() {}

  public static List<String> recording(List<String> flags) throws IOException {
    return with(flags, "-rifrom", "Proxima", "Synth");
  }

  /** Loads the plugin without the recorder, so that it only lists sentences. */
  public static List<String> idle(List<String> flags) throws IOException {
    return with(flags, "-rfrom", "Proxima", "Plugin", "-unset", "Proxima Record");
  }

  private static List<String> with(List<String> flags, String... more) throws IOException {
    List<String> all = new ArrayList<>(flags);
    // dune gives -boot, under which Coq finds no installed library on its own.
    if (flags.contains("-boot")) {
      all.addAll(List.of("-Q", Installation.running().theory().toString(), "Proxima"));
    }
    all.addAll(List.of(more));
    return all;
  }
}
