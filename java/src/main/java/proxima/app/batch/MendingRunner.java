package proxima.app.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.app.batch.TaskResult.Outcome;
import proxima.coq.toolchain.Coqc;
import proxima.coq.toolchain.RunningProcess;
import proxima.coq.wire.Wire;
import proxima.support.Terminal;

/**
 * Has the plugin take one file in one pass. If Coq hangs or crashes in the follower, it starts
 * again, takes what it has found from its {@link MendingLog}, and gives that proof up.
 */
record MendingRunner(UnitRunner runner, WorkUnit unit, WorkUnit.Mending mending) {
  private static final String MARK = "proxima-mended ";

  TaskResult run() throws IOException, InterruptedException {
    Path file = Path.of(unit.source());
    MendingLog log = MendingLog.of(runner.folder(), unit);
    while (true) {
      log.prepare();
      List<Wire.Rename> renames =
          MendingLog.ofRenames(runner.folder()).all().stream()
              .flatMap(it -> it.renames().stream())
              .distinct()
              .toList();
      Wire.Plan plan =
          new Wire.Plan(
              unit.source(),
              log.file().toString(),
              unit.seconds(),
              mending.sentenceSeconds(),
              mending.only(),
              mending.outlinesOnly(),
              mending.inlines(),
              renames,
              mending.lemmas());
      String stub = "Proxima Mend \"" + HexFormat.of().formatHex(Wire.encodePlan(plan)) + "\".";
      try (Coqc.Scratch scratch =
              runner.coqc().scratch(String.valueOf(file.getFileName()), stub.getBytes(UTF_8));
          RunningProcess coq = runner.start(unit, scratch)) {
        Wire.Mended last = watch(coq, renames);
        if (last != null && last.verdict() == Wire.Cure.FINISHED) {
          return verdict(log.entries());
        }
        // This throws if the user has interrupted both, which is no fault of the proof's.
        String error =
            coq.hasEnded() ? coq.result().error().replaceAll("\n?" + MARK + ".*", "") : "";
        if (last == null || last.verdict() != Wire.Cure.BEGAN) {
          String late = "Coq took over " + unit.timeout() + " s; raise --timeout.";
          return TaskResult.lost(Outcome.UNREACHED, coq.hasEnded() ? error : late);
        }
        log.prepare();
        Wire.Mended abandoned = MendingLog.overruled(last, Wire.Cure.ABANDONED, "");
        log.append(HexFormat.of().formatHex(Wire.encodeMended(abandoned)));
      }
    }
  }

  /** A new run goes through the file again if the engine or a language model has failed a proof. */
  private static TaskResult verdict(List<Wire.Mended> entries) {
    if (entries.stream().anyMatch(it -> it.verdict() == Wire.Cure.ENGINE_FAILED)) {
      return TaskResult.lost(Outcome.ENGINE_FAILED, "");
    }
    ModelUsage usage =
        ModelUsage.of(
            entries.stream()
                .filter(it -> it.verdict() == Wire.Cure.UNMENDED)
                .flatMap(it -> it.usage().stream())
                .toList());
    return TaskResult.lost(usage == null ? Outcome.PROVED : Outcome.FAILED, "", usage);
  }

  /** Returns the last entry before Coq ends or falls silent. */
  private Wire.@Nullable Mended watch(RunningProcess coq, List<Wire.Rename> known)
      throws IOException, InterruptedException {
    Wire.Mended last = null;
    long deadline = UnitRunner.after(unit.timeout());
    for (String line;
        (line = coq.nextLine(Duration.ofNanos(deadline - System.nanoTime()))) != null; ) {
      if (line.startsWith(MARK)) {
        last = MendingLog.decode(line.substring(MARK.length()));
        // The new text runs once more after the follower, and so may the text that stands in for
        // it.
        boolean isFollowing = last.verdict() == Wire.Cure.BEGAN;
        long overrun =
            UnitRunner.OVERRUN_SECONDS + Math.min(unit.timeout(), 2L * mending.sentenceSeconds());
        deadline = UnitRunner.after(isFollowing ? last.millis() / 1000 + overrun : unit.timeout());
        if (isFollowing) {
          Terminal.say(
              "Mending %s in %s".formatted(last.theorem(), Path.of(unit.source()).getFileName()));
        } else if (last.verdict() == Wire.Cure.MENDED && !known.containsAll(last.renames())) {
          MendingLog.ofRenames(runner.folder()).append(line.substring(MARK.length()));
        }
      }
    }
    return last;
  }
}
