package mdw.cli;

import static mdw.cli.Call.mdw;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DocCommandTest {
  @Test
  void listsTheModulesAndWhatOneHolds() {
    assertThat(mdw("doc").out()).containsSubsequence("belts", "fatigue", "keys");
    assertThat(mdw("doc", "keys").out())
        .contains("use keys", "parallel_keys", "key_shear_stress")
        .doesNotContain("flat_belt");
  }

  @Test
  void showsAFormula() {
    assertThat(mdw("doc", "key_force").out())
        .containsSubsequence(
            "use keys",
            "key_force(T: N*m, d: mm) -> N",
            "Tangential force",
            "Shaft diameter",
            "Formula:\n  F = 2*T / d\n",
            "Valid range:",
            "d > 0",
            "Example:\n  key_force(700 N*m");
  }

  @Test
  void showsTheMethodOfAFormula() {
    assertThat(mdw("doc", "shaft_diameter_goodman").out())
        .contains("Method: Distortion energy, Goodman line");
  }

  @Test
  void showsATableWithItsDescription() {
    assertThat(mdw("doc", "parallel_keys").out())
        .containsSubsequence("use keys", "Sections of parallel", "Source: ISO 773", "b [mm]")
        .containsPattern("\n +50 +58 +16 +10 ");
  }

  @Test
  void searchesBestFirstAndForgivesPlurals() {
    String found = mdw("doc", "key", "crushing", "stress").out();

    assertThat(found.lines().skip(1).findFirst().orElseThrow()).contains("key_crushing_stress");
    assertThat(mdw("doc", "Keys crushing stresses").out()).isEqualTo(found);
  }

  @Test
  void showsFunctionsAndUnits() {
    assertThat(mdw("doc", "min").out()).contains("min(x, ...)", "A unit of time");
    assertThat(mdw("doc", "inches").out()).contains("in = 25.4 mm");
    assertThat(mdw("doc", "N/mm^2").out()).contains("a stress");
    assertThat(mdw("doc", "units").out()).contains("MPa", "rpm");
    assertThat(mdw("doc", "functions").out()).contains("atan2(y, x)", "integrate(");
  }

  @Test
  void offersNearWords() {
    Call call = mdw("doc", "key", "crushnig");

    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("try `mdw doc key crushing`");
    assertThat(mdw("doc", "((").err()).contains("`mdw doc` lists the modules");
  }
}
