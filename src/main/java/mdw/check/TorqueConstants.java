package mdw.check;

import java.util.List;
import mdw.program.Term;
import mdw.units.Dimension;
import org.jspecify.annotations.Nullable;

/** The constants that books put between torque, power and rpm. */
final class TorqueConstants {
  /** With {@code overTurn}, the book writes a 2π beside it. */
  private record Constant(double value, String power, String torque, boolean overTurn) {}

  private static final List<Constant> ALL =
      List.of(
          new Constant(9550, "kW", "N*m", false),
          new Constant(9.55, "W", "N*m", false),
          new Constant(9.55e6, "kW", "N*mm", false),
          new Constant(63025, "hp", "lbf*in", false),
          new Constant(5252, "hp", "lbf*ft", false),
          new Constant(7023, "PS", "N*m", false),
          new Constant(7121, "hp", "N*m", false),
          new Constant(716.2, "PS", "kgf*m", false),
          new Constant(71620, "PS", "kgf*cm", false),
          new Constant(974, "kW", "kgf*m", false),
          new Constant(4500, "PS", "kgf*m", true),
          new Constant(33000, "hp", "lbf*ft", true));

  private TorqueConstants() {}

  /** Whether one stands on the side of the line that the sign gives; 0 for either. */
  static boolean areIn(Factors factors, double side) {
    return find(factors, side) != null;
  }

  private static @Nullable Constant find(Factors factors, double side) {
    for (Constant constant : ALL) {
      if (factors.has(side, constant.value())) {
        return constant;
      }
    }
    return null;
  }

  /** The book's formula in plain numbers, with the constant that was typed if there is one. */
  static String example(Factors factors, String speed) {
    Constant found = find(factors, 0);
    Constant constant = found == null ? ALL.get(0) : found;
    Term.Literal typed = factors.number(0, constant.value());
    String digits = typed == null ? "9550" : typed.digits();
    String rpm = (constant.overTurn() ? "2*pi*" : "") + speed + "[rpm]";
    Factors.Factor power = factors.withDimension(Dimension.POWER);
    Factors.Factor torque = factors.withDimension(Dimension.MOMENT);
    if (power == null && torque != null && found != null) {
      String moment = Wording.operand(torque.term()) + "[" + constant.torque() + "]";
      return "(" + moment + " * " + rpm + " / " + digits + ") " + constant.power();
    }
    String name = power == null ? "P" : Wording.operand(power.term());
    String divisor = constant.overTurn() ? "(" + rpm + ")" : rpm;
    return "(%s * %s[%s] / %s) %s"
        .formatted(digits, name, constant.power(), divisor, constant.torque());
  }
}
