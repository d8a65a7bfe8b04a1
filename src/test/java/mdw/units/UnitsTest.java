package mdw.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import mdw.source.InputException;
import mdw.source.Problem;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
  @ParameterizedTest
  @CsvSource({
    "N/mm², N/mm^2",
    "N·m, N*m",
    "N.m, N*m",
    "N-m, N*m",
    "N–m, N*m",
    "Nm, N*m",
    "Nmm², N*mm^2",
    "kNm/rad, kN*m/rad",
    "kg-m², kg*m^2",
    "lbf-in, lbf*in",
    "N-s/m^2, N*s/m^2",
    "RPM, rpm",
    "r.p.m., rpm",
    "°, deg",
    "º, deg",
    "°C, degC",
    "µm, um",
    "μm, um",
    "1/in, in^-1",
    "s⁻¹, s^-1",
    "mm^(-1), mm^-1",
    "MPa^0.5, MPa^(1/2)",
    "psi^(1/2), psi^(1/2)",
    "mm^2.s^-1, mm^2/s",
    "W/(m^2*degC), W/(m^2*degC)",
    "W/m²/°C, W/(m^2*degC)",
    "W/m²-K, W/(m^2*K)",
    "kg/m-s, kg/(m*s)",
    "(m/s)^2, m^2/s^2",
    "mm/mm, mm/mm",
    "N*m/m, N*m/m",
    "hours, h",
    "in., in",
    "in/sec., in/s",
    "rad/N-m, rad/(N*m)",
    "in.lbf, in*lbf",
    "1, ''"
  })
  void readsWhatPeopleType(String typed, String ascii) {
    assertThat(Units.of(typed).ascii()).isEqualTo(ascii);
  }

  @ParameterizedTest
  @CsvSource({
    "deg, ANGLE",
    "rad, ANGLE",
    "rev, TURNS",
    "rpm*h, TURNS",
    "rpm, ANGULAR_SPEED",
    "rad/s, ANGULAR_SPEED",
    "rev/min, ANGULAR_SPEED",
    "Hz, FREQUENCY",
    "s^-1, PLAIN",
    "rad/s^2, PLAIN",
    "N*m/rad, PLAIN",
    "degF, TEMPERATURE_POINT",
    "degC^-1, PLAIN",
    "delta_degC, TEMPERATURE_INTERVAL",
    "K, PLAIN",
    "degR, PLAIN",
    "%, PLAIN"
  })
  void knowsWhatTheDimensionDoesNotTell(String typed, Kind kind) {
    assertThat(Units.of(typed).kind()).isEqualTo(kind);
  }

  @ParameterizedTest
  @CsvSource({
    "lb, ambiguous-unit, lbf",
    "lb-in, ambiguous-unit, lbf-in",
    "oz, ambiguous-unit, ozf",
    "gal/min, ambiguous-unit, galUS/min",
    "min^-1, ambiguous-unit, rpm",
    "1/min, ambiguous-unit, rpm",
    "W/m^2*K, ambiguous-unit, W/(m^2*K)",
    "J/kg·K, ambiguous-unit, J/(kg*K)",
    "mPa, ambiguous-unit, MPa",
    "HP, ambiguous-unit, hp",
    "Mpa, unknown-unit, MPa",
    "KW, unknown-unit, kW",
    "KN/m, unknown-unit, kN/m",
    "kN/S, unknown-unit, kN/s",
    "N/mm2, unknown-unit, N/mm^2",
    "C, unknown-unit, degC",
    "m-s, unknown-unit, m*s",
  })
  void refusesAndOffersTheCure(String typed, String code, String fix) {
    Problem refusal = refusal(typed);
    assertThat(refusal.code()).isEqualTo(code);
    assertThat(refusal.fixes().get(0).replacement()).isEqualTo(fix);
    assertThat(refusal.help()).contains(fix);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "ton",
        "cycles",
        "mm^",
        "mm^0",
        "mm^(1/0)",
        "(mm",
        "mm)",
        "N m",
        "mm/",
        "2*mm",
        "mm^999"
      })
  void refusesWhatHasNoSingleCure(String typed) {
    assertThat(refusal(typed).fixes()).isEmpty();
  }

  private static Problem refusal(String typed) {
    return assertThrows(InputException.class, () -> Units.of(typed)).diagnostic();
  }

  @Test
  void aDegreeInsideACompoundIsAnInterval() {
    assertThat(Units.of("W/degC").toSi(3)).isEqualTo(3);
    assertThat(Units.power(Units.of("degC^-1"), Rational.of(-1)).toSi(3)).isEqualTo(3);
  }

  @Test
  void aHyphenJoinsOnlyListedSpellings() {
    assertThat(List.of("kN-m", "kg-m^2", "lbf-in", "in-lbf", "lb-in", "N-m/rad", "J/kg-K"))
        .allMatch(Units::isHyphenated);
    assertThat(List.of("mm-t", "m-s", "N-W", "kN/m-m", "mm^-1", "N-m-s", "N*m"))
        .noneMatch(Units::isHyphenated);
  }

  @Test
  void onlyUsualCompoundsOutrankAVariable() {
    assertThat(List.of("m", "m^2", "N*m", "kN/m", "m/s", "kg/m^3", "km/h", "L/min", "W/(m^2*K)"))
        .allMatch(text -> Units.isCustomary(Units.of(text)));
    assertThat(List.of("kW/N", "kg*g", "mm/m", "mm/h", "kN/L", "N/t", "kN/g", "MPa*m"))
        .noneMatch(text -> Units.isCustomary(Units.of(text)));
  }

  @Test
  void commonVariableNamesAreNoUnits() {
    assertThat(List.of("a", "d", "l", "A", "C", "F", "P", "T", "V")).noneMatch(Units::isUnitName);
  }

  @Test
  void noSpellingBelongsToTwoUnits() {
    List<String> words = new ArrayList<>();
    for (NamedUnit unit : NamedUnit.all()) {
      words.add(unit.name());
      words.addAll(unit.spellings());
    }
    assertThat(words).doesNotHaveDuplicates().allMatch(Units::isUnitName);
  }

  @Property(seed = "1", tries = 2000)
  void anyTextIsRefusedOrReadsBackFromItsAscii(@ForAll("unitLike") String typed) {
    Unit unit;
    try {
      unit = Units.of(typed);
    } catch (InputException refused) {
      assertThat(refused.diagnostic().message()).isNotBlank();
      return;
    }
    Unit again = Units.of(unit.isOne() ? "1" : unit.ascii());
    assertThat(again.dimension()).isEqualTo(unit.dimension());
    assertThat(again.scale() / unit.scale()).isBetween(1 - 1e-13, 1 + 1e-13);
  }

  @Provide
  Arbitrary<String> unitLike() {
    return Arbitraries.of(
            "N",
            "mm",
            "*in",
            "/s",
            "/(kg*°F)",
            ".m",
            "-m",
            "^2",
            "^-1",
            "^(1/3)",
            "²",
            "⁻",
            "(",
            ")",
            "/",
            "1",
            "x")
        .list()
        .ofMaxSize(5)
        .map(pieces -> "kN" + String.join("", pieces));
  }
}
