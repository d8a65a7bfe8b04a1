package mdw.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import mdw.Result;
import mdw.Worksheet;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FormatterPropertyTest {
  /** {@code E} is an expression, {@code _} any spacing, and {@code ~} may also break the line. */
  private static final List<String> STATEMENTS =
      List.of(
          "x_=~E",
          "x_=_E_->_N*m say up E_\"Size\"_// note",
          "given\n_a_=_E\n\n_// why\n_end",
          "check_(E)_<=~E",
          "solve a_,_b\n_E_=_E\n_end",
          "def f_(~p_:_[kN]_,~q_=_E)\n_> Doc {E}\n_y_=_E\n\n_end",
          "table t\n_|_a_|_b_|\n_|_1_|_|_// none\n_end",
          "plot E,~M_=_E against x",
          "hide x_=~E",
          "hide\n_a_=_E\n_hide solve b\n_E_=_E\n_end\n_caution_\"c\"\n_end",
          "show E,~M_=_E_\"Title\"",
          "caution_\"c\"_if~E",
          "reference_\"r\"",
          "hide table t_\"T\"_reference_\"r\"\n_|_a [mm]_|\n_|_{E}_|\n_end",
          "#_Title_",
          ">_text_",
          "\n\n",
          "// alone_");

  private static final List<String> BRANCHES =
      List.of(
          "E_+~E",
          "E_-~E",
          "E_*~E",
          "E_/~E",
          "E_*_E_/_E",
          "(~E)_^_a",
          "a_^_(E)",
          "-_E",
          "(E_)",
          "(E)_mm",
          "f_(E_,~k_:_E)",
          "[E_,~E]",
          "(if E_<_E then E else~E)",
          "(E)[_mm_]",
          "√_(E)");

  private static final List<String> LEAVES =
      List.of(
          "a", "m", "N", "2", "500", ".5", "10_kN", "3_N", "2_m^2", "30_°", "r_._b", "._c", "d_²",
          "10^3_N", "\"t\"", "3°33'");

  /** Each is a slip with some spacings, and plain arithmetic with others. */
  private static final List<String> SIGNED_FIGURES =
      List.of(
          "220_mm_+_-_0.1_mm",
          "a_+_-_1",
          "a_-_+_1",
          "4_ft_-_8_in",
          "1_-_1_/_8",
          "2_-_3_/_16",
          "40_+_2_-_1",
          "-_4_-_5",
          "2_*_10_-_6",
          "1_/_4_-_20",
          "0.2_-_0.3",
          "20_ms^-1",
          "3_g",
          "100_MPa_*_A",
          "180_deg_/_a",
          "5_%_/_100");

  private static final List<String> PLACES =
      List.of(
          "x_=_#",
          "x_=_[_#_,~#]",
          "x_=_max(#_,_#)",
          "x_=_2_*_(#)",
          "x_=_(#)_*_1_in",
          "x_=_#_+_#",
          "check #_<=_#");

  private static String expand(String form, Random random, int depth) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < form.length(); i++) {
      char c = form.charAt(i);
      text.append(
          switch (c) {
            case 'E' ->
                expand(
                    pick(random.nextInt(3) < depth ? BRANCHES : LEAVES, random), random, depth - 1);
            case '_' -> pick(List.of("", "", " ", "  ", "\t", "\u00a0"), random);
            case '~' ->
                pick(
                    List.of("", "", "", "", " ", " ", " ", "\n", " // c\n   ", "\n\n// d\n"),
                    random);
            default -> String.valueOf(c);
          });
    }
    return text.toString();
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  @Property(seed = "11", tries = 1000)
  void changesOnlySpacingAndOnlyOnce(@ForAll long seed) {
    Random random = new Random(seed);
    String typed =
        expand("_" + pick(STATEMENTS, random) + "\n_" + pick(STATEMENTS, random), random, 2);
    Assume.that(Shapes.errors(typed).isEmpty());

    String formatted = Objects.requireNonNull(FormatterTest.format(typed), typed);

    assertThat(Shapes.sheet(formatted)).isEqualTo(Shapes.sheet(typed));
    assertThat(formatted.replaceAll("[\\s\\h]", "")).isEqualTo(typed.replaceAll("[\\s\\h]", ""));
    assertThat(FormatterTest.format(formatted)).isEqualTo(formatted);
  }

  @Property(seed = "12", tries = 1000)
  void changesNoValueAndNoDiagnostic(@ForAll long seed) {
    Random random = new Random(seed);
    String figures = expand(pick(SIGNED_FIGURES, random), random, 0);
    String place = expand(pick(PLACES, random), random, 0);
    String typed = "a = 3\ng = 9.81 m/s^2\nA = 2 mm^2\n" + place.replace("#", figures) + "\n";
    Assume.that(Shapes.errors(typed).isEmpty());

    String formatted = Objects.requireNonNull(FormatterTest.format(typed), typed);

    assertThat(outcome(formatted)).as(typed).isEqualTo(outcome(typed));
    assertThat(FormatterTest.format(formatted)).isEqualTo(formatted);
  }

  private static List<String> outcome(String text) {
    Result result = Worksheet.ofText("sheet", text).run();
    List<String> outcome = new ArrayList<>();
    result.diagnostics().forEach(diagnostic -> outcome.add(diagnostic.code()));
    result.values().values().forEach(value -> outcome.add(value.toString()));
    return outcome;
  }
}
