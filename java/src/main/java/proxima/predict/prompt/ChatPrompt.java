package proxima.predict.prompt;

import java.util.ArrayList;
import java.util.List;
import proxima.neural.chat.ChatMessage;

/**
 * The first request for a goal. Each list is from the most needed, and is cut to fit.
 *
 * @param setting Coq's version, and the tactics that are loaded
 * @param oldProof a script that no longer works, or empty
 */
public record ChatPrompt(
    String setting,
    String goal,
    List<String> definitions,
    List<String> lemmas,
    List<String> proofs,
    String oldProof) {
  private static final String RULES =
      """
      You write proofs in Coq (Rocq). Answer with tactics in a ```coq block, as they would stand \
      between Proof and Qed. No command is run, so import nothing, and state a helper with assert. \
      The hypotheses above the |- are in the context already. Write short sentences, give each case \
      a bullet or braces, and name the hypotheses that you cite. A proof search mends small slips \
      and closes easy goals, so get the structure right, and write admit where you cannot go on.""";

  // The lists share what the goal and the scripts leave of the budget.
  private static final double SHARE_OF_DEFINITIONS = 0.35;
  private static final double SHARE_OF_PROOFS = 0.25;

  /** This is for the headings and fences. */
  private static final int SPARE_CHARACTERS = 400;

  /**
   * The goal comes last, since a server that cuts a prompt keeps its end.
   *
   * @param request what is asked for, with the partial proof so far
   */
  public List<ChatMessage> messages(int tokens, String request) {
    int all = tokens * ChatMessage.CHARACTERS_PER_TOKEN - RULES.length() - SPARE_CHARACTERS;
    String ending =
        Sections.of("The goal", Sections.clipped(goal, all / 3))
            + Sections.of("A proof that no longer works", Sections.clipped(oldProof, all / 4))
            + Sections.clipped(request, all / 3);
    int room = all - setting.length() - ending.length();
    int forLemmas =
        Math.min(size(lemmas), (int) ((1 - SHARE_OF_DEFINITIONS - SHARE_OF_PROOFS) * room));
    int forProofs = Math.min(size(proofs), (int) (SHARE_OF_PROOFS * room));
    List<String> defined = fitting(definitions, room - forLemmas - forProofs);
    List<String> proved = fitting(proofs, Math.min(forProofs, room - size(defined)));
    List<String> stated =
        fitting(
            lemmas.stream()
                .filter(it -> proved.stream().noneMatch(proof -> proof.startsWith(it)))
                .toList(),
            room - size(defined) - size(proved));
    String text =
        setting
            + "\n\n"
            + Sections.of("Definitions", String.join("\n", defined))
            + Sections.of("Some of the lemmas in scope", String.join("\n", stated))
            + Sections.of("Similar proofs above, without their bullets", String.join("\n", proved))
            + ending;
    return List.of(new ChatMessage("system", RULES), ChatMessage.user(text));
  }

  private static int size(List<String> items) {
    return items.stream().mapToInt(it -> it.length() + 1).sum();
  }

  /** An item that would take over half of the room gives way to several later ones. */
  private static List<String> fitting(List<String> items, int room) {
    List<String> taken = new ArrayList<>();
    int left = room;
    for (String item : items) {
      if (item.length() < left
          && (item.length() < room / 2 || size(items) <= room || taken.isEmpty())) {
        taken.add(item);
        left -= item.length() + 1;
      }
    }
    return taken;
  }
}
