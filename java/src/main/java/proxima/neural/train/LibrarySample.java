package proxima.neural.train;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import proxima.neural.dataset.Dataset;
import proxima.neural.dataset.Dataset.Library;
import proxima.neural.dataset.Dataset.Sample;

/** The steps of one library on which a model is evaluated. */
public record LibrarySample(Library library, List<Sample> steps) {
  /** Returns at most so many of the wanted steps, evenly spread. */
  public static List<LibrarySample> draw(
      Dataset dataset, BiPredicate<Library, Sample> isWanted, int most) {
    List<LibrarySample> all = new ArrayList<>();
    for (Library library : dataset.libraries()) {
      all.add(
          new LibrarySample(
              library,
              IntStream.range(library.firstStep(), library.stepsEnd())
                  .mapToObj(dataset::step)
                  .filter(step -> isWanted.test(library, step))
                  .toList()));
    }
    long total = all.stream().mapToLong(group -> group.steps().size()).sum();
    long seen = 0;
    List<LibrarySample> sample = new ArrayList<>();
    for (LibrarySample group : all) {
      List<Sample> steps = new ArrayList<>();
      for (Sample step : group.steps()) {
        if (seen++ * most % total < most) {
          steps.add(step);
        }
      }
      if (!steps.isEmpty()) {
        sample.add(new LibrarySample(group.library(), steps));
      }
    }
    return sample;
  }
}
