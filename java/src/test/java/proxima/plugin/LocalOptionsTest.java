package proxima.plugin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options that name a file or an address. */
class LocalOptionsTest {
  private static final List<String> OPTIONS =
      List.of(
          "Engine",
          "Model",
          "Ranker",
          "Search Log",
          "Trial Model",
          "Trial Ranker",
          "Trial Search Log");

  @TempDir Path home;

  private static String forEach(String sentence) {
    return OPTIONS.stream().map(sentence::formatted).collect(Collectors.joining("\n", "", "\n"));
  }

  private static List<String> values(String output) {
    return Pattern.compile("\\w+_value").matcher(output).results().map(MatchResult::group).toList();
  }

  @Test
  void aLibraryCannotSetThemNorUnsetThem() throws Exception {
    Coq coq = new Coq(home);
    coq.compile("A", Coq.IMPORT + forEach("Global Set Proxima %s \"global_value\".")).exits(0);
    String functor =
        "Module Type T. End T. Module F (X : T). Global Set Proxima Model \"functor_value\". End F.";
    coq.compile("B", Coq.IMPORT + forEach("Export Set Proxima %s \"export_value\".") + functor)
        .exits(0);
    coq.compile("C", Coq.IMPORT + forEach("Global Unset Proxima %s.")).exits(0);
    assertFalse(Files.readString(home.resolve("A.vo"), ISO_8859_1).contains("global_value"));

    String loads = "Require Import A B C. Module E. End E. Module G := F E.\n";
    String tests = forEach("Test Proxima %s.");
    assertEquals(List.of(), values(coq.run(loads + tests + Coq.EASY).exits(0).output()));
    String own = "Set Proxima Model \"global_value\". Set Proxima Model \"own_value\".\n";
    assertEquals(List.of("own_value"), values(coq.run(own + loads + tests).exits(0).output()));
  }

  @Test
  void inTheirOwnFileTheyHaveCoqsUsualScopes() throws Exception {
    String source =
        """
        Section S. Set Proxima Model "section_value". End S. Test Proxima Model.
        Section T. Local Set Proxima Model "local_value". End T. Test Proxima Model.
        Module M. Global Set Proxima Model "global_value". End M. Test Proxima Model.
        Module N. Export Set Proxima Model "export_value". End N. Test Proxima Model.
        Import N. Test Proxima Model.
        Unset Proxima Model. Test Proxima Model.
        """;
    assertEquals(
        List.of("section_value", "section_value", "global_value", "global_value", "export_value"),
        values(new Coq(home).run(source).exits(0).output()));
  }
}
