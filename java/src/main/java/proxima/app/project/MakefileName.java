package proxima.app.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import proxima.coq.source.Source;

/**
 * Finds what a project calls the makefile that {@code coq_makefile} writes. That file includes the
 * user's settings by its own name, as in {@code Makefile.coq.local}. The {@code Makefile} that runs
 * it may have a {@code Makefile.local} too, which is not for Coq.
 */
final class MakefileName {
  private static final String USUAL = "Makefile.coq";
  private static final List<String> WRAPPERS = List.of("GNUmakefile", "makefile", "Makefile");
  private static final Pattern COMPANION =
      Pattern.compile("(.*[Mm]akefile.*|.*\\.mk)\\.(?:local|local-late|conf)");

  /** Each makefile that the tool writes starts with this. */
  private static final String BANNER = "GNUMakefile for";

  private MakefileName() {}

  static String in(Path root) throws IOException {
    StringBuilder wrappers = new StringBuilder();
    for (String wrapper : WRAPPERS) {
      wrappers.append(ownText(root.resolve(wrapper)));
    }
    List<String> names = new ArrayList<>();
    for (String file : Objects.requireNonNullElse(root.toFile().list(), new String[0])) {
      Matcher companion = COMPANION.matcher(file);
      if (companion.matches() && ownText(root.resolve(companion.group(1))).isEmpty()) {
        names.add(companion.group(1));
      }
    }
    return names.stream()
        .min(
            Comparator.comparing((String name) -> !mentions(wrappers, name))
                .thenComparing(name -> !Files.exists(root.resolve(name + ".conf")))
                .thenComparing(name -> !Files.exists(root.resolve(name + ".local")))
                .thenComparing(WRAPPERS::contains)
                .thenComparing(name -> name))
        .orElse(USUAL);
  }

  /** Returns the text of a makefile that the user wrote, and otherwise nothing. */
  private static String ownText(Path file) throws IOException {
    String text = Files.isRegularFile(file) ? Source.read(file).text() : "";
    return text.contains(BANNER) ? "" : text;
  }

  private static boolean mentions(CharSequence text, String name) {
    return Pattern.compile("(?<![\\w.])" + Pattern.quote(name) + "(?![\\w.])").matcher(text).find();
  }
}
