package mdw.sweep;

import java.util.Objects;
import mdw.eval.Figures;
import mdw.program.Variable;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A column of the output, with the unit that its numbers are in.
 *
 * @param held the variable that it shows; null for a label of a case
 */
record Column(String name, @Nullable Variable held, Unit unit) {
  Variable variable() {
    return Objects.requireNonNull(held);
  }

  boolean isLabel() {
    return held == null;
  }

  String heading() {
    return unit.isOne() ? name : name + " [" + unit.ascii() + "]";
  }

  void append(@Nullable Object value, StringBuilder out) {
    if (value instanceof Double si) {
      Decimals.append(Figures.in(unit, si), out);
    } else if (value != null) {
      appendText(value.toString(), out);
    }
  }

  /** An apostrophe goes before what a spreadsheet would take for a formula. */
  static void appendText(String text, StringBuilder out) {
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    boolean starting = true;
    for (int at = 0; at < text.length(); at++) {
      char c = Character.isISOControl(text.charAt(at)) ? ' ' : text.charAt(at);
      if (starting && "=+-@＝＋－＠".indexOf(c) >= 0) {
        cell.append('\'');
      }
      // A spreadsheet that splits at semicolons starts a new cell after one.
      starting = c == ';' || (starting && (c == ' ' || c == '"'));
      quoted |= c == ',' || c == '"' || c == ';';
      cell.append(c == '"' ? "\"" : "").append(c);
    }
    out.append(quoted ? "\"" : "").append(cell).append(quoted ? "\"" : "");
  }
}
