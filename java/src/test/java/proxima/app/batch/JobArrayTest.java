package proxima.app.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import proxima.support.BadRequestException;

class JobArrayTest {
  @Test
  void theUsersArrayGivesTheThrottleAndMayLowerTheSize() throws Exception {
    assertEquals(
        new JobArray(1000, "%10", List.of("--time=5")),
        JobArray.of(1000, List.of("--array=%10", "--time=5")));
    assertEquals(new JobArray(50, "%4", List.of()), JobArray.of(1000, List.of("-a", "1-50%4")));
    assertEquals(
        new JobArray(20, "", List.of("--account=a")),
        JobArray.of(20, List.of("-a0-99", "--account=a")));
  }

  @Test
  void refusesWhatWouldLeaveUnitsOut() {
    assertThrows(BadRequestException.class, () -> JobArray.of(1000, List.of("--array=1,3,5")));
    assertThrows(BadRequestException.class, () -> JobArray.of(0, List.of()));
  }
}
