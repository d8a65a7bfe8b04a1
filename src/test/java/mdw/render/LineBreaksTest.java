package mdw.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class LineBreaksTest {
  @Test
  void aTableThatFitsIsOneBand() {
    assertThat(LineBreaks.bands(new double[] {5, 10, 10}, 1, 27)).containsExactly(List.of(0, 1, 2));
  }

  @Test
  @Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void bandsAreEvenAndRepeatTheFirstColumnEvenWithNoGap() {
    assertThat(LineBreaks.bands(new double[] {5, 10, 10, 10, 10}, 0, 40))
        .containsExactly(List.of(0, 1, 2), List.of(0, 3, 4));
  }

  @Test
  void aWideFirstColumnIsNotRepeated() {
    assertThat(LineBreaks.bands(new double[] {35, 10, 10}, 1, 40))
        .containsExactly(List.of(0), List.of(1, 2));
  }
}
