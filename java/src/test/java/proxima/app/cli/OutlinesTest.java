package proxima.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code proxima prove} follows an outline that has wrong steps. */
class OutlinesTest {
  @TempDir Path home;
  private ScratchProject project;

  @BeforeEach
  void createProject() throws Exception {
    project = new ScratchProject(home);
  }

  @Test
  void aWrongStepIsMendedAndAnErrorBelowStays() throws Exception {
    String below = "Lemma unfinished : True.\nProof. exact 0. Qed.\n";
    project.write(
        "A.v",
        "Lemma a : forall n, n + 0 = n /\\ True.\nProof. intros n. split. rewrite <- plus_n_0. admit. admit. Admitted.\n"
            + below);
    project
        .run("proxima prove --write")
        .exits(1)
        .says("a: proved", "Its outline was mended", "A.v: does not compile", "A.v\", line 4:");
    String proved = project.read("A.v");
    assertTrue(
        proved.contains("split. rewrite <- plus_n_O. ") && proved.endsWith("Qed.\n" + below),
        proved);
    project.write("A.v", proved.replace(below, ""));
    project.build("A.v");
  }

  @Test
  void aSharedAdmitGetsTheGoalsThatWereProved() throws Exception {
    project.write(
        "A.v",
        "Lemma a : forall n, 0 + n = n /\\ n * n = n.\nProof. intros n; split. all: admit. Admitted.\n");
    String output =
        project.run("proxima prove --json --write --partial 2>/dev/null").exits(3).output();
    List<String> goals = new ArrayList<>();
    for (JsonElement element :
        JsonParser.parseString(output).getAsJsonObject().getAsJsonArray("goals")) {
      JsonObject goal = element.getAsJsonObject();
      goals.add(
          "%s:%s %s %s"
              .formatted(
                  goal.get("line"), goal.get("column"), goal.get("outcome"), goal.get("text")));
    }
    assertEquals(
        List.of(
            "2:30 \"proved\" \"n : nat\\n|- 0 + n = n\"",
            "2:30 \"refuted\" \"n : nat\\n|- n * n = n\""),
        goals);
    assertTrue(project.read("A.v").contains("all: (try solve ["), project.read("A.v"));
    project.build("A.v");
  }

  @Test
  void aHoleThatSeveralGoalsReachGetsAWrappedScriptWithEachCaseOnce() throws Exception {
    String name = "a_hypothesis_with_quite_a_long_name_";
    project.write(
        "A.v",
        "Lemma a : forall P Q : Prop, P -> Q -> P /\\ Q /\\ P /\\ (forall n, n = 0 \\/ exists m, n = S m) /\\ (P \\/ Q -> Q \\/ P).\nProof.\n  intros P Q %sp %sq. repeat apply conj.\n  all: admit.\nAdmitted.\n"
            .formatted(name, name));
    project.run("proxima prove --write").exits(0);
    List<String> lines = project.read("A.v").lines().skip(3).toList();
    assertTrue(lines.stream().allMatch(it -> it.length() <= 100), lines::toString);
    assertEquals(
        lines.stream().map(it -> it.replaceAll("[\\[\\]|. ]", "")).distinct().count(),
        lines.size(),
        lines::toString);
    project.build("A.v");
  }
}
