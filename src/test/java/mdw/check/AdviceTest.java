package mdw.check;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mdw.Result;
import mdw.Worksheet;
import mdw.eval.Interpreter;
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.source.Workspace;
import mdw.syntax.Parser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A slip about rotation, angles or temperatures gets one message, and each piece of its advice,
 * taken alone, gives a quiet sheet with the figure that the book's formula gives for {@code y}.
 */
class AdviceTest {
  private static final String DATA =
      """
      N = 900 rpm
      D = 200 mm
      p = 10 mm
      P = 5 kW
      T = 50 N*m
      v = 3 m/s
      t = 2 h
      phi = 30 deg
      life = 8e6 rev
      oil = 70 degC
      air = 300 K
      rise = 60 K
      def torque(n: rpm) = P/n
      def millions(L: rev) = L / (1e6 rev)
      def thousands(cycles: 1) = cycles / 1000
      def slope(angle: deg) = tan(angle)
      def doubled(f: Hz) = 2*f
      def warmth(x: degC) = x - 0 degC
      def growth(x: delta_degC) = x * 1e-5 K^-1
      def energy(x: K) = x * 1 J/K
      """;

  private static final double TURNS_A_SECOND = 900.0 / 60;
  private static final double OMEGA = 2 * PI * TURNS_A_SECOND;
  private static final double TURNS = 900 * 120;
  private static final double TORQUE = 5000 / OMEGA;
  private static final double OIL = 343.15;

  /** Lines are parted by semicolons. With no {@code mended} lines, the quick fix is taken. */
  record Advice(String slip, String words, String mended, double si) {}

  private static final class Slip {
    private final List<Advice> all;
    private final String text;
    private final double si;

    Slip(List<Advice> all, String text, double si) {
      this.all = all;
      this.text = text;
      this.si = si;
    }

    Slip told(String words, String mended) {
      all.add(new Advice(text, words, mended, si));
      return this;
    }

    Slip fixed(String words) {
      return told(words, "");
    }
  }

  static List<Advice> speeds() {
    List<Advice> all = new ArrayList<>();
    new Slip(all, "y = 9550*P/N", TORQUE)
        .told("`P/N`", "y = P/N")
        .told("(9550 * P[kW] / N[rpm]) N*m", "y = (9550 * P[kW] / N[rpm]) N*m");
    for (String constant : List.of("9.55", "9.55e6", "63025", "5252", "7023", "716.2", "973.8")) {
      String slip = "y = " + constant + "*P/N";
      String help = String.valueOf(problems(sheet(slip)).get(0).help());
      String example = help.substring(help.lastIndexOf("as in `") + 7, help.length() - 1);
      new Slip(all, slip, TORQUE).told("`(" + constant + " * P[", "y = " + example);
    }
    new Slip(all, "y = T*N/63025", 50 * OMEGA)
        .told("`(T[lbf*in] * N[rpm] / 63025) hp`", "y = (T[lbf*in] * N[rpm] / 63025) hp");
    new Slip(all, "y = 33000*P/(2*pi*N)", TORQUE)
        .told(
            "`(33000 * P[hp] / (2*pi*N[rpm])) lbf*ft`",
            "y = (33000 * P[hp] / (2*pi*N[rpm])) lbf*ft");
    new Slip(all, "y = 2*pi*N/60", OMEGA).told("`N` itself", "y = N");
    new Slip(all, "y = 2*pi*N*T", 50 * OMEGA).told("`T*N`", "y = T*N");
    new Slip(all, "y = pi*D*N", PI * 0.2 * TURNS_A_SECOND)
        .told("`N*D/2`", "y = N*D/2")
        .told("plain numbers throughout", "y = (pi*D[m]*N[rpm]) m/min");
    new Slip(all, "y = pi^2 * D * p * N", PI * PI * 0.002 * TURNS_A_SECOND)
        .told("`N / (1 rev)` in place of `N`", "y = pi^2 * D * p * N / (1 rev)");
    new Slip(all, "y = 19*p*N/60", 0.19 * TURNS_A_SECOND)
        .told("drop it and, for turns a second, write `N / (1 rev)`", "y = 19*p*N / (1 rev)");
    new Slip(all, "y = 19*p*N/(1 rev)/60", 0.19 * TURNS_A_SECOND)
        .told("drop it", "y = 19*p*N/(1 rev)");
    new Slip(all, "y = N/60", OMEGA / 60).told("give it a name", "i = 60; y = N/i");
    new Slip(all, "y = 19*p*N/12", 0.19 * TURNS_A_SECOND)
        .told("drop it and, for a length per turn", "y = 19*p*N / (1 rev)");
    new Slip(all, "y = 1000*P/v", 5000.0 / 3).told("`P/v`", "y = P/v");
    new Slip(all, "y = 9550*P/T -> rpm", 100).told("`P/T`", "y = P/T -> rpm");
    new Slip(all, "y = 60*v/(pi*D)", 30).told("`2*v/D`", "y = 2*v/D -> rpm");
    new Slip(all, "y = v/(pi*D) -> rpm", 30)
        .told("`(v/(pi*D)) * (1 rev)`", "y = (v/(pi*D)) * (1 rev) -> rpm")
        .told("`2*v/D`", "y = 2*v/D -> rpm");
    new Slip(all, "y = N/(2*pi) -> rpm", OMEGA)
        .told("`(N/(2*pi)) * (1 rev)`", "y = (N/(2*pi)) * (1 rev) -> rpm");
    new Slip(all, "y = 7200/t -> rpm", 2 * PI).told("`rev`", "y = 7200 rev / t -> rpm");
    new Slip(all, "y = 7200/t -> rpm", 1).told("`rad`", "y = 7200 rad / t -> rpm");
    new Slip(all, "y = torque(15 s^-1)", TORQUE)
        .told("`rps`", "y = torque(15 rps)")
        .fixed("`(15 s^-1) * (1 rev)`");
    new Slip(all, "n = 900 / (1 min); y = torque(n)", TORQUE).fixed("`n * (1 rev)`");
    new Slip(all, "y = torque(100 s^-1)", 50)
        .told("`(100 s^-1) * (1 rad)`", "y = torque((100 s^-1) * (1 rad))");
    new Slip(all, "y = doubled(N)", 2 * TURNS_A_SECOND)
        .told("`N / (1 rev)`", "y = doubled(N / (1 rev))");
    new Slip(all, "y = torque(15 Hz)", TORQUE)
        .told("`(15 Hz) * (1 rev)`", "y = torque((15 Hz) * (1 rev))");
    new Slip(all, "y = sqrt(0.8 kN/mm / 2 kg) -> Hz", Math.sqrt(4e5) / (2 * PI))
        .told("`(2*pi)`", "y = sqrt(0.8 kN/mm / 2 kg) / (2*pi) -> Hz");
    String root = "sqrt(0.8 kN/mm / 2 kg)";
    new Slip(all, "y = 3.516*" + root + " -> Hz", 3.516 * Math.sqrt(4e5) / (2 * PI))
        .told("`(2*pi)`", "y = 3.516*" + root + " / (2*pi) -> Hz");
    new Slip(all, "y = 9.82*" + root + " -> Hz", 9.82 * Math.sqrt(4e5))
        .told("`(1 rad)`", "y = 9.82*" + root + " / (1 rad) -> Hz");
    new Slip(all, "w = " + root + "; y = min(w, 200 Hz)", Math.sqrt(4e5) / (2 * PI))
        .told("`(2*pi)`", "w = " + root + "; y = min(w / (2*pi), 200 Hz)");
    new Slip(all, "w = " + root + "; y = 50 Hz / w", 100 * PI / Math.sqrt(4e5))
        .told("`(2*pi)`", "w = " + root + "; y = 50 Hz / (w / (2*pi))");
    new Slip(all, "y = 60 * 15 Hz -> rpm", OMEGA)
        .told(
            "drop the 60, since the units convert, and multiply by `(1 rev)`",
            "y = 15 Hz * (1 rev) -> rpm");
    new Slip(all, "y = 60 * 15 Hz * (1 rev)", OMEGA).told("drop the 60", "y = 15 Hz * (1 rev)");
    new Slip(all, "n = 60 * 15 s^-1; y = torque(n)", TORQUE)
        .told("drop the 60 of `n`", "n = 15 s^-1; y = torque(n * (1 rev))");
    new Slip(all, "y = 60*7200/t -> rpm", 2 * PI)
        .told("drop the 60", "y = 7200/t * (1 rev) -> rpm");
    new Slip(all, "y = 120 * 60 Hz / 8 -> rpm", OMEGA)
        .told("write 2 in place of the 120", "y = 2 * 60 Hz / 8 * (1 rev) -> rpm");
    new Slip(all, "y = N/60 -> Hz", TURNS_A_SECOND).told("drop it and", "y = N / (1 rev) -> Hz");
    return all;
  }

  static List<Advice> turns() {
    List<Advice> all = new ArrayList<>();
    new Slip(all, "L = 60*N*t; y = millions(L)", TURNS / 1e6)
        .told("drop it", "L = N*t; y = millions(L)");
    new Slip(all, "y = 2*pi*N*t", 2 * PI * TURNS).told("`N*t`", "y = N*t");
    new Slip(all, "y = millions(N*t*(1 rev))", TURNS / 1e6)
        .told("drop the unit", "y = millions(N*t*(1))");
    new Slip(all, "y = life/(60*N)", 8e6 / TURNS_A_SECOND).told("drop it", "y = life/N");
    new Slip(all, "y = 8e6/N", 8e6 / TURNS_A_SECOND).told("`rev`", "y = 8e6 rev / N");
    for (String constant : List.of("16667", "16666", "16700", "16667 rev")) {
      new Slip(all, "y = " + constant + " / N * 2^3 -> h", 8e6 / TURNS_A_SECOND).fixed("`1e6 rev`");
    }
    new Slip(all, "y = t*N/16667", TURNS / 1e6).fixed("`1e6 rev`");
    new Slip(all, "y = 8e6/(60*N)", 8e6 / TURNS_A_SECOND)
        .told("drop it and", "y = 8e6/(N / (1 rev))");
    new Slip(all, "L = N*t; y = thousands(L)", TURNS / 1000).fixed("`L[rev]`");
    new Slip(all, "y = thousands(N*t)", TURNS / 1000).fixed("`(N*t)[rev]`");
    new Slip(all, "def count_of(n: rpm) -> 1 = n*t; y = count_of(N)", TURNS).fixed("`(n*t)[rev]`");
    new Slip(all, "solve n from millions(n*t) = 0.108; y = n", TURNS_A_SECOND)
        .told("`1 rev`", "solve n from millions(n*t * 1 rev) = 0.108; y = n");
    new Slip(all, "y = thousands(life)", 8000).fixed("`life[rev]`");
    new Slip(all, "L = N*t; y = min(L, 1e6)", TURNS).fixed("`L[rev]`");
    new Slip(all, "y = (life/1e6)^(1/3)", 2).fixed("`(life/1e6)[rev]`");
    new Slip(all, "y = log10(life/8)", 6).fixed("`(life/8)[rev]`");
    new Slip(all, "L = N*t; y = round_up(L/7)", 15429).fixed("`(L/7)[rev]`");
    new Slip(all, "L = N*t; y = L*p", TURNS / 100).fixed("`L[rev]`");
    new Slip(all, "L = N*t; y = L*D/2", PI * 0.2 * TURNS)
        .told("`L[rad]`", "L = N*t; y = L[rad]*D/2");
    new Slip(all, "L = N*t; y = millions(L * 1 rev)", TURNS / 1e6).fixed("`L[rev]`");
    new Slip(all, "y = pi*D*life", PI * 0.2 * 8e6).fixed("`life[rev]`");
    new Slip(all, "y = millions(5e6)", 5).told("`1 rev`", "y = millions(5e6 * 1 rev)");
    new Slip(all, "y = millions(5)", 5).told("`1 Mrev`", "y = millions(5 * 1 Mrev)");
    new Slip(all, "y = millions(1 km / (pi*D))", 1e-3 / (PI * 0.2))
        .told("`1 rev`", "y = millions(1 km / (pi*D) * 1 rev)");
    new Slip(all, "L = 100 rad/s * t; y = millions(L)", 0.72 / (2 * PI))
        .told("`-> rev`", "L = 100 rad/s * t -> rev; y = millions(L)")
        .told("`-> rad`", "L = 100 rad/s * t -> rad; y = millions(L)");
    new Slip(all, "y = 0.02 Pa*s * N / 1 MPa", 0.02 * TURNS_A_SECOND / 1e6)
        .told("`(1 rev)`", "y = 0.02 Pa*s * N / 1 MPa / (1 rev)");
    return all;
  }

  static List<Advice> angles() {
    List<Advice> all = new ArrayList<>();
    double twoDegrees = Math.tan(Math.toRadians(2));
    new Slip(all, "y = slope(2)", twoDegrees).fixed("`2 deg`");
    new Slip(all, "y = slope(2)", Math.tan(2)).told("`2 rad`", "y = slope(2 rad)");
    new Slip(all, "a = 2; y = slope(a)", twoDegrees)
        .told("where it is defined", "a = 2 deg; y = slope(a)")
        .fixed("`(a) deg`");
    new Slip(all, "y = slope(4/2)", twoDegrees).fixed("`(4/2) deg`");
    new Slip(all, "y = sum(slope([0, 2]))", twoDegrees).fixed("`[0, 2] deg`");
    new Slip(all, "y = sin(30)", 0.5).fixed("`30 deg`");
    new Slip(all, "y = cos(90 - phi)", 0.5).fixed("`90 deg`");
    new Slip(all, "y = min(phi, 3)", PI / 60).fixed("`3 deg`");
    new Slip(all, "y = phi say up 4", Math.toRadians(32)).told("`deg`", "y = phi say up 4 deg");
    new Slip(all, "y = sin(phi*pi/180)", 0.5)
        .told("drop the π/180", "y = sin(phi)")
        .told("keep it and write `phi[deg]`", "y = sin(phi[deg]*pi/180)");
    new Slip(all, "y = phi*180/pi", 30).told("`phi[deg]`", "y = phi[deg]");
    new Slip(all, "y = phi*180/pi", PI / 6).told("`-> deg`", "y = phi -> deg");
    new Slip(all, "y = phi/360", 1.0 / 12).told("`phi / (360 deg)`", "y = phi / (360 deg)");
    new Slip(all, "y = phi/180", 1.0 / 6).told("`phi / (180 deg)`", "y = phi / (180 deg)");
    String twist = "T*D/(80 GPa * 1e4 mm^4)";
    double radians = 50 * 0.2 / 800;
    new Slip(all, "y = " + twist + " * 180/pi -> deg", radians)
        .told("drop the 180/π", "y = " + twist + " -> deg")
        .fixed(") deg`");
    new Slip(all, "a = 57.3 * " + twist + "; y = min(a, phi)", radians)
        .told("drop the 57.3 of `a`", "a = " + twist + "; y = min(a, phi)")
        .fixed("`(a) deg`");
    new Slip(all, "y = slope(360*p/(pi*D))", Math.tan(0.1))
        .told("write 2 in place of the 360/π", "y = slope(2*p/D)");
    new Slip(all, "y = p/D/0.01745 -> deg", 0.05).told("drop the 0.01745", "y = p/D -> deg");
    new Slip(all, "y = 584*T/(80 GPa * p^4) -> deg/m", 32 * 50 / (PI * 800))
        .told("`32/pi`", "y = 32/pi*T/(80 GPa * p^4) -> deg/m");
    new Slip(
            all, "y = (583.6*T*D/(80 GPa * phi))^(1/4)", Math.pow(320 / (PI * 80e9 * PI / 6), 0.25))
        .told("`32/pi`", "y = (32/pi*T*D/(80 GPa * phi))^(1/4)")
        .told("`phi[deg]`", "y = (583.6*T*D/(80 GPa * phi[deg]))^(1/4)");
    new Slip(all, "y = (phi) deg", PI / 6).told("`-> deg`", "y = phi -> deg");
    return all;
  }

  static List<Advice> temperatures() {
    List<Advice> all = new ArrayList<>();
    new Slip(all, "y = (oil - air)[degC]", 70 - 300.0)
        .told("`(air[K]) delta_degC`", "y = (oil - (air[K]) delta_degC)[degC]");
    new Slip(all, "y = oil - air", 43.15).fixed("`(air[K] - 273.15) degC`");
    new Slip(all, "y = 100 degF - 540 degR", 19.67 / 1.8).fixed("`(540 - 459.67) degF`");
    new Slip(all, "y = 10 W/K * (oil - air)", 431.5)
        .told("`(air[K] - 273.15) degC`", "y = 10 W/K * (oil - (air[K] - 273.15) degC)");
    new Slip(all, "y = if rise <= 40 degC then 1 else 2", 2).fixed("`40 delta_degC`");
    new Slip(all, "y = min(rise, 90 degF)", 50).fixed("`90 delta_degF`");
    new Slip(all, "y = min(rise, oil)", 60)
        .told("`(rise[K] - 273.15) degC`", "y = min((rise[K] - 273.15) degC, oil)");
    new Slip(all, "y = air[degC]", 26.85)
        .told("`(air[K] - 273.15) degC`", "x = (air[K] - 273.15) degC; y = x[degC]");
    new Slip(all, "y = air[degF]", 80.33)
        .told("`(air[degR] - 459.67) degF`", "x = (air[degR] - 459.67) degF; y = x[degF]");
    new Slip(all, "y = rise[degF]", 108).told("`delta_degF`", "y = rise[delta_degF]");
    new Slip(all, "y = warmth(rise)", 130).told("add it to", "y = warmth(oil + rise)");
    new Slip(all, "y = warmth(oil - 20 degC)", 60)
        .told("add it to", "y = warmth(10 degC + (oil - 20 degC))");
    new Slip(all, "y = oil + 10 degC", OIL + 10).told("`delta_degC`", "y = oil + 10 delta_degC");
    new Slip(all, "y = (oil + 10 degC)/2", OIL - 30).told("`mean(a, b)`", "y = mean(oil, 10 degC)");
    new Slip(all, "y = 2 J/K * oil", 2 * OIL).told("`-> K`", "x = oil -> K; y = 2 J/K * x");
    new Slip(all, "y = 2 J/K * 30 degC", 60).told("`delta_degC`", "y = 2 J/K * 30 delta_degC");
    new Slip(all, "y = energy(oil)", OIL).told("`-> K`", "x = oil -> K; y = energy(x)");
    new Slip(all, "y = growth(50 degC)", 5e-4)
        .told("`delta_degC`", "y = growth(50 delta_degC)")
        .told("subtract two", "y = growth(oil - 20 degC)");
    new Slip(all, "y = growth(oil - 30 degC + 5 degC)", 45e-5)
        .told("`delta_degC`", "y = growth(oil - 30 degC + 5 delta_degC)");
    new Slip(all, "y = (oil - 20 degC) - 5 degC", 45)
        .told("`delta_degC`", "y = (oil - 20 degC) - 5 delta_degC");
    new Slip(all, "y = max(oil - 20 degC, 55 degC)", 55)
        .told("`delta_degC`", "y = max(oil - 20 degC, 55 delta_degC)");
    for (String offset : List.of("273 K", "273", "273.15 degC")) {
      new Slip(all, "y = oil + " + offset, OIL)
          .told("`-> K`", "y = oil -> K")
          .told("`(oil[K] K)`", "y = (oil[K] K)");
    }
    new Slip(all, "y = 460 degR + 70 degF", 529.67 / 1.8).told("`-> degR`", "y = 70 degF -> degR");
    new Slip(all, "y = oil + 273 K", OIL + 273).told("`delta_degC`", "y = oil + 273 delta_degC");
    for (String slip : List.of("y = air - 273", "y = air - 273 K -> degC")) {
      new Slip(all, slip, 300).told("`(air[K] - 273.15) degC`", "y = (air[K] - 273.15) degC");
    }
    new Slip(all, "x = air - 273 K; y = warmth(x)", 26.85)
        .told("in place of `air - 273 K`", "x = (air[K] - 273.15) degC; y = warmth(x)");
    new Slip(all, "x = air - 273 K; y = x[degC]", 27)
        .told("`-> delta_degC`", "x = air - 273 K -> delta_degC; y = x[K]");
    new Slip(all, "x = 0.25 mm / (1e-5 K^-1 * 80 mm); y = min(x, 200 degC)", 200)
        .fixed("`200 delta_degC`");
    new Slip(all, "x = 50 degC; y = air + x", 350)
        .told("`delta_degC`", "x = 50 delta_degC; y = air + x");
    new Slip(all, "y = air + oil", OIL + 300).told("put it second", "y = oil + air");
    new Slip(all, "solve y from y^4 = 16 * air^4 -> degC", 600)
        .told("`(y[K] K)`", "solve y from (y[K] K)^4 = 16 * air^4 -> degC");
    new Slip(all, "y = min(oil, 0)", 273.15).told("`0 degC`", "y = min(oil, 0 degC)");
    new Slip(all, "y = oil say up 25 K", OIL + 5).told("a list", "y = oil say up [50, 75] degC");
    return all;
  }

  @ParameterizedTest
  @MethodSource({"speeds", "turns", "angles", "temperatures"})
  void givesTheRightFigure(Advice advice) {
    String sheet = sheet(advice.slip());
    List<Problem> found = problems(sheet);
    assertThat(found).extracting(Problem::message).hasSize(1);
    assertThat(found.get(0).help()).contains(advice.words());

    String mended = advice.mended().isEmpty() ? fixed(sheet, found.get(0)) : sheet(advice.mended());
    Result result = Worksheet.ofText("mended.mdw", mended).run();
    assertThat(result.diagnostics()).isEmpty();
    assertThat(result.value("y").si()).isCloseTo(advice.si(), withinPercentage(0.01));
  }

  private static String sheet(String lines) {
    return DATA + lines.replace("; ", "\n") + "\n";
  }

  private static String fixed(String sheet, Problem problem) {
    Problem.Fix fix = problem.fixes().get(0);
    return sheet.substring(0, fix.span().start())
        + fix.replacement()
        + sheet.substring(fix.span().end());
  }

  private static List<Problem> problems(String sheet) {
    Problems found = new Problems();
    Interpreter.run(
        Checker.check(
            Parser.parse(Source.of("slip.mdw", sheet), found),
            Workspace.under(Path.of(".")),
            List.of(),
            found),
        found);
    return found.list();
  }
}
