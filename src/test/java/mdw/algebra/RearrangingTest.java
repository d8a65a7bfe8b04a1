package mdw.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mdw.program.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RearrangingTest {
  private static final String DATA =
      """
      T = 955 N*m
      M = 600 N*m
      F = 2 kN
      P = 30 kW
      tau = 42 MPa
      sigma = 100 MPa
      p = 20 MPa
      S_e = 200 MPa
      S_u = 600 MPa
      rho = 1100 kg/m^3
      v = 20 m/s
      t = 9.5 mm
      D = 80 mm
      k_1 = 3 N/mm
      k_2 = 5 N/mm
      t_1 = 20 degC
      t_2 = 80 degC
      mu = 0.3
      theta = 170 deg
      def shear(T: N*m, d: mm) -> MPa = 16*T / (pi*d^3)
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          T = pi/16*tau*x^3; (16*T/(pi*tau))^(1/3)
          shear(T, x) = tau; (16*T/(pi*tau))^(1/3)
          shear(x, D) = tau; pi*tau*D^3/16
          shear(T, x) = shear(M, D)/2; D*(2*T/M)^(1/3)
          sigma*x*t = F + rho*x*t*v^2; F/(sigma*t - rho*t*v^2)
          F/(pi/4*x^2) = sigma; sqrt(4*F/(pi*sigma))
          F/(pi/4*x^2*S_u) + 2.2*F/(pi/4*x^2*S_e) = 1/2; sqrt(8*F/pi*(1/S_u + 2.2/S_e))
          1/x = 1/k_1 + 1/k_2; k_1*k_2/(k_1 + k_2)
          1/x = tau/S_e + sigma/S_u; S_e*S_u/(tau*S_u + sigma*S_e)
          tau = 16*T*D/(pi*(D^4 - x^4)); (D^4 - 16*T*D/(pi*tau))^(1/4)
          hypot(shear(M, x), shear(T, x)) = tau; (16*sqrt(M^2 + T^2)/(pi*tau))^(1/3)
          shear(M, x) + hypot(shear(M, x), shear(T, x)) = sigma; (16*(M + sqrt(M^2 + T^2))/(pi*sigma))^(1/3)
          sigma = p*(D + x)/(2*x); p*D/(2*sigma - p)
          sigma = p*((D + x)^2 + D^2)/((D + x)^2 - D^2); D*(sqrt((sigma + p)/(sigma - p)) - 1)
          (x - D)/x = mu; D/(1 - mu)
          D - x = t; D - t
          -mu*x = D + t; -(D + t)/mu
          x*(x + t) = D^2; (sqrt(t^2 + 4*D^2) - t)/2
          (x/F)^3*10^6 = 5e8; F*(5e8/10^6)^(1/3)
          (F/x)^(10/3) = mu; F/mu^(3/10)
          1.24*x[mm]^-0.107 = 0.8; ((0.8/1.24)^(-1/0.107)) mm
          exp(mu*x) = sigma/p; ln(sigma/p)/mu
          10^x = 1e5; log10(1e5)
          shear(M, x)/S_e + shear(T, x)/S_u = 1; (16/pi*(M/S_e + T/S_u))^(1/3)
          tan(x) = mu; atan(mu)
          F*sin(x) = mu*F*cos(x); atan(mu)
          x*tau/S_e + (x*p/S_u)^2 = 1; S_u^2/(2*p^2)*(sqrt(tau^2/S_e^2 + 4*p^2/S_u^2) - tau/S_e)
          k_1*(x - t_1) = k_2*(t_2 - x); t_1 + k_2*(t_2 - t_1)/(k_1 + k_2)
          cos(2*x) = mu; acos(mu)/2
          (if x < D then 2*x else x + D) = t; t/2
          (if x < t then 2*x else x + t) = D; D - t
          max(shear(T, x), shear(M, x)) = tau; (16*T/(pi*tau))^(1/3)
          """)
  void writesTheFormulaAsAPersonWould(String equation, String formula) {
    Solution solution = Solution.of(DATA + "solve x from " + equation);
    assertThat(solution.formulas()).containsExactly("x = " + formula);
    assertThat(solution.solved().numeric()).isFalse();
    Outcome.Rearranged step = solution.solved().rearranged().get(0);
    assertThat(step.formula().type().dimension()).isEqualTo(step.unknown().type().dimension());
  }

  @Test
  void substitutesOneEquationInAnother() {
    Solution solution =
        Solution.of(DATA + "solve T_1, T_2\n(T_1 - T_2)*v = P\nT_1/T_2 = exp(mu*theta)\nend");
    assertThat(solution.formulas())
        .containsExactly("T_2 = P/(v*(exp(mu*theta) - 1))", "T_1 = T_2*exp(mu*theta)");
    assertThat(solution.solved().rearranged())
        .extracting(Outcome.Rearranged::equations)
        .containsExactly(List.of(0, 1), List.of(1));
  }

  @Test
  void startsWithAnEquationInOneUnknown() {
    assertThat(Solution.of(DATA + "solve A, B\nA + B = F\nB*D = F*t\nend").formulas())
        .containsExactly("B = F*t/D", "A = F - B");
  }

  @Test
  void keepsTheKindOfAnAngle() {
    Term formula =
        Solution.of(DATA + "solve x from x + theta = 200 deg")
            .solved()
            .rearranged()
            .get(0)
            .formula();
    assertThat(formula.type().kind().isAngle()).isTrue();
  }

  @Test
  void givesUpOnAlgebraThatWouldBlowUp() {
    StringBuilder product = new StringBuilder("x");
    for (int i = 1; i <= 40; i++) {
      product.append("*(x + mu^").append(i).append(" + 1)");
    }
    Solution solution = Solution.of(DATA + "solve x from " + product + " = 1 where x > 0");
    assertThat(solution.solved().numeric()).isTrue();
  }
}
