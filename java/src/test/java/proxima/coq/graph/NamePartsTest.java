package proxima.coq.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamePartsTest {
  @ParameterizedTest
  @CsvSource({
    "sum_min, sum_max, Rmin_l, Rmax_l",
    "ex_lim_plus, ex_lim_minus, is_lim_plus, is_lim_minus",
    "sortedAsc, sortedDesc, mergeAsc, mergeDesc",
    "lim_plus, lim_scal_l, is_plus, is_scal_l",
    "sum_min, sum_max, unrelated, unrelated",
    "same, same, same, same",
    "'', goal, label, label"
  })
  void aLabelChangesAsTheTheoremsNameDoes(String from, String to, String label, String expected) {
    assertEquals(expected, NameParts.of(from).renameLike(NameParts.of(to), label));
  }

  @ParameterizedTest
  @CsvSource({"app_nil_r, app_nil_r, 1", "app_nil, rev_nil, 0.5", "a_b, c_d, 0", "'', '', 0"})
  void similarityCountsSharedParts(String first, String second, double expected) {
    assertEquals(expected, NameParts.of(first).similarity(NameParts.of(second)));
  }
}
