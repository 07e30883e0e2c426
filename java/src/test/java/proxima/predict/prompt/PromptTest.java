package proxima.predict.prompt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import proxima.neural.chat.ChatMessage;

class PromptTest {
  private static List<String> items(Random random, String name) {
    return IntStream.range(0, random.nextInt(80))
        .mapToObj(i -> name + i + " " + "x".repeat(random.nextInt(1500)))
        .toList();
  }

  @Property(tries = 200, seed = "1")
  void aPromptKeepsToItsBudgetAndEndsWithTheGoalsConclusion(
      @ForAll long seed, @ForAll @IntRange(min = 500, max = 20_000) int tokens) {
    Random random = new Random(seed);
    String goal = String.join("\n", items(random, "H")) + "\n|- the conclusion";
    ChatPrompt prompt =
        new ChatPrompt(
            "Coq",
            goal,
            items(random, "d"),
            items(random, "l"),
            items(random, "p"),
            "y".repeat(random.nextInt(30_000)));
    List<ChatMessage> messages = prompt.messages(tokens, "z".repeat(random.nextInt(30_000)));
    assertTrue(messages.stream().mapToInt(it -> it.content().length()).sum() <= 3 * tokens);
    assertTrue(messages.get(1).content().contains("|- the conclusion\n```"));
  }

  @Test
  void codeCannotEndItsFence() {
    assertEquals("Goal:\n````coq\ns = \"``` %s\"\n````\n\n", Sections.of("Goal", "s = \"``` %s\""));
  }

  private static List<String> scripts(String answer) {
    return AnswerScript.allIn(answer).stream().map(it -> it.goal() + " " + it.text()).toList();
  }

  @Test
  void findsTheScriptsOfAnAnswer() {
    assertEquals(List.of("-1 intros; auto."), scripts("intros;\r\n\u00a0 auto"));
    assertEquals(
        List.of("-1 auto.", "-1 lia."), scripts("Try ```coq auto.``` or:\n~~~\nlia.\n~~~\nDone."));
    assertEquals(
        List.of("-1 Proof. split. - fail."),
        scripts("```Coq\r\nProof. split. (* admit *)\n- admit.\nAdmitted.\n```"));
    assertEquals(
        List.of("2 exact \"a  (* b\".", "0 intros; app."),
        scripts(
            "```coq\n(* Goal 2 *) exact \"a  (* b\".\n```\n```\n(* Whole proof *)\nintros; app"));
    assertEquals(
        List.of("-1 Lemma a : P. auto.", "-1 Lemma b : Q. apply a_Qed."),
        scripts("Lemma a : P. auto. Qed. Lemma b : Q. apply a_Qed. Qed."));
  }
}
