package proxima.engine.llm;

import java.util.List;
import java.util.Optional;
import proxima.engine.connection.Budget;
import proxima.engine.connection.CoqEnvironment;
import proxima.neural.chat.Dialogue;
import proxima.predict.prompt.ChatPrompt;
import proxima.script.Script;
import proxima.search.Detour;
import proxima.search.Pause;
import proxima.search.follow.Drafts;
import proxima.search.follow.Gap;
import proxima.search.follow.Patience;
import proxima.search.limits.Deadline;
import proxima.search.limits.TimeShare;
import proxima.search.result.SearchResult;

/**
 * Gets a language model's help with one round of a search, in that search's pauses.
 *
 * <p>The first pause sends the prompt. Later ones look for the answer, hand it to the follower, and
 * ask about the gaps that are left. Between answers, the follower and the search take turns.
 */
public final class Advisor implements Detour {
  /** The search runs this long between two looks at a request. */
  private static final int SLICE_MILLIS = 250;

  private static final int WAIT_MILLIS = 100;

  /** The follower gets this share of what is left for an answer, if another may come after it. */
  private static final double SHARE_OF_EARLY_ANSWER = 0.3;

  private static final double SHARE_OF_LAST_ANSWER = 0.7;

  /** The follower's patience doubles in each of its later turns. */
  private static final int MOST_TURNS = 8;

  private final Dialogue dialogue;
  private final PromptWriter writer;
  private final Drafts drafts;
  private final CoqEnvironment coq;
  private final Runnable whileWaiting;
  private final Budget budget;
  private final long limit;
  private long due;
  private int answersRead;
  private List<Gap> asked = List.of();
  private int turns;
  private long nextTurn;

  /** This is the work that was done when the last request went out. */
  private long askedAt;

  /** {@code whileWaiting} talks to Coq, and so throws once Coq has hung up. */
  public Advisor(
      Dialogue dialogue,
      PromptWriter writer,
      Drafts drafts,
      CoqEnvironment coq,
      Runnable whileWaiting,
      Budget budget) {
    this.dialogue = dialogue;
    this.writer = writer;
    this.drafts = drafts;
    this.coq = coq;
    this.whileWaiting = whileWaiting;
    this.budget = budget;
    limit = budget.plannedMillis();
    askedAt = budget.workMillis();
    due = dialogue.isOpen() ? 0 : TimeShare.BEFORE_ASKING.of(limit);
  }

  @Override
  public long dueMillis() {
    return due;
  }

  @Override
  public boolean isUrgent() {
    return dialogue.hasNews() || answersRead < dialogue.answers().size();
  }

  @Override
  public Optional<Script> find(Pause pause) {
    Deadline deadline = pause.deadline();
    long began = deadline.now();
    if (!dialogue.isOpen() && !deadline.hasPassed()) {
      open(pause);
    }
    poll(pause.isIdle() && !mayImprove(deadline) ? WAIT_MILLIS : 0);
    boolean isFull = pause.cause() == SearchResult.Cause.OUT_OF_MEMORY;
    if (answersRead < dialogue.answers().size()) {
      read(deadline);
    } else if (mayImprove(deadline) && !isFull && (pause.isIdle() || began >= nextTurn)) {
      Deadline end = deadline.unless(dialogue::hasNews);
      drafts.improve(
          new Patience(TimeShare.STALLED_DRAFT.of(limit) << ++turns, end.share(0.5), end));
      nextTurn = deadline.now() + (deadline.now() - began) / 3;
    }
    boolean isOver =
        !dialogue.isWaiting() && answersRead == dialogue.answers().size() && !mayImprove(deadline);
    // A search that has filled its memory starts again, and the dialogue goes on in that round.
    due =
        isOver || isFull || drafts.isDone()
            ? NEVER
            : pause.millisSpent() + deadline.now() - began + SLICE_MILLIS;
    return drafts.proof();
  }

  private boolean mayImprove(Deadline deadline) {
    return !deadline.hasPassed() && turns < MOST_TURNS && drafts.mayImprove();
  }

  private Patience patience(Deadline deadline, double share) {
    return new Patience(TimeShare.STALLED_DRAFT.of(limit), deadline.share(share), deadline);
  }

  private void open(Pause pause) {
    asked = drafts.gapsOfAuthor(patience(pause.deadline(), SHARE_OF_EARLY_ANSWER));
    if (drafts.isDone()) {
      return;
    }
    ChatPrompt prompt = writer.prompt();
    String request =
        asked.isEmpty()
            ? writer.request(pause.partialProof().get())
            : writer.request(asked, drafts.renames(), dialogue.mostTokens() / 4);
    dialogue.open(
        tokens -> prompt.messages(tokens, request),
        prompt.messages(dialogue.mostTokens(), "").toString());
    askedAt = budget.workMillis();
  }

  private void poll(int millis) {
    int before = dialogue.answers().size();
    try {
      dialogue.poll(millis);
    } catch (InterruptedException e) {
      throw new IllegalStateException("nothing interrupts the engine's thread", e);
    }
    whileWaiting.run();
    if (dialogue.answers().size() > before) {
      // Otherwise a slow server would leave no work for its answer.
      budget.refundTo(askedAt);
    }
  }

  private void read(Deadline deadline) {
    String answer = dialogue.answers().get(answersRead++);
    boolean isNewest = answersRead == dialogue.answers().size();
    double share =
        isNewest && !dialogue.mayFollowUp(deadline.clockMillisLeft())
            ? SHARE_OF_LAST_ANSWER
            : SHARE_OF_EARLY_ANSWER;
    boolean hasScript =
        new AnswerReader(drafts, coq).read(answer, asked, patience(deadline, share));
    asked = drafts.gaps();
    turns = 0;
    nextTurn = 0;
    if (isNewest && !hasScript) {
      dialogue.reject("The language model's answer has no proof");
    } else if (isNewest
        && !drafts.isDone()
        && !asked.isEmpty()
        && !deadline.hasPassed()
        && dialogue.mayFollowUp(deadline.clockMillisLeft())) {
      dialogue.followUp(writer.request(asked, drafts.renames(), dialogue.mostTokens() * 2 / 3));
      askedAt = budget.workMillis();
    }
  }
}
