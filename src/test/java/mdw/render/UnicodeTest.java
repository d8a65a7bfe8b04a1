package mdw.render;

import static mdw.render.Notations.amount;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import mdw.working.document.Block;
import mdw.working.document.Line;
import mdw.working.notation.Notation;
import org.junit.jupiter.api.Test;

class UnicodeTest {
  @Test
  void everyNotationHasItsText() {
    List<String> printed = new ArrayList<>();
    for (Block block : Samples.notations().blocks()) {
      if (block instanceof Block.Step step) {
        printed.add(Unicode.of(((Line.Equation) step.lines().get(0)).right()));
      }
    }
    assertThat(printed)
        .containsExactly(
            "σ_b·S_e′·d_c_req·C_55C4·T1·T₁·b_key·d_calculated·ΔT·σ_θ·FS·at_M_max·y′′",
            "1.25 × 10⁻⁷ s⁻¹ × 12 W/(m²·°C) × 191 MPa^(1/2) × 3 µm × 5 % × 358.1 N·m",
            "(−3)² − (−3) − d_c³ − S_e′^−0.085 − 2^(x²)",
            "√2 + ∛((M·k)/(π·τ)) + ⁴√x",
            "−x + |x/2| + (x/L)²",
            "sin(20°)·log₁₀(x)·round_up(x, 5 mm)",
            "[1, 2, …, 9] kN",
            "(√(t[mm])) mm",
            "if x < 0 and not true or x ≠ 1 or x ≥ 9 then \"H7/g6\" else \"\"",
            "∫ M/(E·I) dx from 0 to L",
            "greatest of w·x for 0 ≤ x ≤ 2 m",
            "least of x − a for 0 ≤ x ≤ L",
            "Σ F·a + Σ P (for x_P ≤ x)",
            "x̄² + σ̄_a + T̄ + (mean of (F·a))",
            "⟨x − a⟩³ + ⟨x/L⟩",
            "M_v(x) × Φ(z) × F(4.596 mm, x)",
            "1 1/8 in + 7/16 in",
            "R_A,vertical·b_key,c·T_2,gear₁",
            "⌈x/p⌉ + ⌊x⌋ + round(x) + sgn(x)",
            "(∫ (x + a) dx from 0 to L)² − (greatest of |x| for 0 ≤ x ≤ L)");
  }

  @Test
  void aPowerOfTenStaysWithItsNumber() {
    Notation big = amount("2E+05");
    assertThat(Unicode.of(Notations.over(amount("1"), big, true))).isEqualTo("1 / (2 × 10⁵)");
    assertThat(Unicode.of(Notations.power(big, amount("-2")))).isEqualTo("(2 × 10⁵)⁻²");
    assertThat(Unicode.of(new Notation.Root(big, 2))).isEqualTo("√(2 × 10⁵)");
  }

  @Test
  void namesAreSplitForTypesetting() {
    assertThat(SymbolName.of("d_c_req")).isEqualTo(new SymbolName(null, "d", true, "c,req", 0));
    assertThat(SymbolName.of("key.S_e'"))
        .isEqualTo(new SymbolName(new SymbolName(null, "key", false, "", 0), "S", true, "e", 1));
    assertThat(SymbolName.of("vertical.R_A").subscript()).isEqualTo("A,vertical");
    assertThat(SymbolName.of("c.key.b").subscript()).isEqualTo("key,c");
    assertThat(SymbolName.of("key.b.calculated").text()).isEqualTo("b_calculated,key");
    assertThat(SymbolName.of("No.").text()).isEqualTo("No.");
    assertThat(SymbolName.of("Delta_max").text()).isEqualTo("Δ_max");
    assertThat(SymbolName.of("x_").text()).isEqualTo("x_");
  }
}
