package proxima.app.batch;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import proxima.support.BadRequestException;

/**
 * The shape of a Slurm job array, and the user's other options for {@code sbatch}.
 *
 * @param mostTasks with more units than this, a task takes several
 * @param throttle as in {@code %10}, or empty
 */
public record JobArray(int mostTasks, String throttle, List<String> options) {
  /** Slurm's default MaxArraySize is 1001. */
  public static final int USUAL_TASKS = 1000;

  private static final Pattern OPTION = Pattern.compile("(?:--array|-a)[= ]?(.*)");
  private static final Pattern SHAPE = Pattern.compile("(?:(\\d{1,7})-(\\d{1,7}))?(%\\d{1,7})?");

  /** An {@code --array} among the options gives the throttle, and may lower the size. */
  public static JobArray of(int mostTasks, List<String> options) throws BadRequestException {
    List<String> others = new ArrayList<>();
    int size = mostTasks;
    String throttle = "";
    for (Iterator<String> rest = options.iterator(); rest.hasNext(); ) {
      String option = rest.next();
      Matcher array = OPTION.matcher(option);
      if (!array.matches()) {
        others.add(option);
        continue;
      }
      Matcher shape =
          SHAPE.matcher(array.group(1).isEmpty() && rest.hasNext() ? rest.next() : array.group(1));
      if (!shape.matches()) {
        throw new BadRequestException(
            "Proxima numbers the array's tasks itself; give --array a range, a limit or both, as in 0-99%10");
      }
      if (shape.group(1) != null) {
        size =
            Math.min(size, Integer.parseInt(shape.group(2)) - Integer.parseInt(shape.group(1)) + 1);
      }
      throttle = Objects.requireNonNullElse(shape.group(3), throttle);
    }
    if (size < 1) {
      throw new BadRequestException("the job array needs at least one task; check --array-size");
    }
    return new JobArray(size, throttle, others);
  }
}
