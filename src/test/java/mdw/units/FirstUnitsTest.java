package mdw.units;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FirstUnitsTest {
  /** Each is a usual variable, and a unit that a catalogue might well gain. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "A", "C", "F", "H", "P", "R", "S", "T", "V", "a", "b", "c", "d", "l", "r", "u", "Omega",
        "HB", "dB", "kV", "mA", "cd", "lm", "mol", "pt", "sr"
      })
  void aLaterUnitCannotTakeOverAVariable(String name) {
    assertThat(FirstUnits.has(name)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"m", "L", "t", "h", "g", "N", "W", "K", "psi", "μm", "Nm", "hours"})
  void aReleasedUnitStaysOne(String name) {
    assertThat(FirstUnits.has(name)).isTrue();
  }
}
