package proxima.coq.graph;

import java.util.ArrayList;
import java.util.List;

/** A label, cut at underscores, capitals and digits. Authors name like things alike. */
public record NameParts(List<String> parts) {
  public static NameParts of(String label) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= label.length(); i++) {
      if (i == label.length() || startsPart(label.charAt(i - 1), label.charAt(i))) {
        parts.add(label.substring(start, i));
        start = i;
      }
    }
    return new NameParts(parts);
  }

  private static boolean startsPart(char before, char here) {
    return !Character.isLetter(before)
        || !Character.isLetter(here)
        || (Character.isLowerCase(before) && Character.isUpperCase(here));
  }

  /** Returns Dice's coefficient of the parts, from 0 to 1. */
  public double similarity(NameParts other) {
    int shared = shared(other) + other.shared(this);
    return shared == 0 ? 0 : (double) shared / (shared(this) + other.shared(other));
  }

  private int shared(NameParts other) {
    int count = 0;
    for (String part : parts) {
      count += !part.equals("_") && other.parts.contains(part) ? 1 : 0;
    }
    return count;
  }

  /**
   * Changes a label in the way that this one changes into {@code other}. With {@code sum_min} and
   * {@code sum_max}, {@code Rmin_l} becomes {@code Rmax_l}.
   */
  public String renameLike(NameParts other, String label) {
    List<String> from = parts;
    List<String> to = other.parts;
    if (from.size() == to.size()) {
      for (int i = 0; i < from.size(); i++) {
        if (!from.get(i).equals(to.get(i)) && label.contains(from.get(i))) {
          return replaceLast(label, from.get(i), to.get(i));
        }
      }
      return label;
    }
    int shorter = Math.min(from.size(), to.size());
    int start = 0;
    while (start < shorter - 1 && from.get(start).equals(to.get(start))) {
      start++;
    }
    int end = 0;
    while (start + end < shorter - 1
        && from.get(from.size() - 1 - end).equals(to.get(to.size() - 1 - end))) {
      end++;
    }
    return replaceLast(
        label,
        String.join("", from.subList(start, from.size() - end)),
        String.join("", to.subList(start, to.size() - end)));
  }

  private static String replaceLast(String label, String from, String to) {
    int at = from.isEmpty() ? -1 : label.lastIndexOf(from);
    return at < 0 ? label : label.substring(0, at) + to + label.substring(at + from.length());
  }
}
