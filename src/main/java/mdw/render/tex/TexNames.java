package mdw.render.tex;

import java.util.List;
import mdw.render.Digits;
import mdw.render.SymbolName;
import mdw.render.UnitLayout;
import mdw.units.Unit;
import mdw.working.notation.Notation;
import mdw.working.notation.Notation.Sign;
import org.jspecify.annotations.Nullable;

/** Symbols, numbers, units and signs in TeX's notation. */
public final class TexNames {
  private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";
  private static final List<String> GREEK_MACROS =
      List.of(
          ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma"
                  + " tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega")
              .split(" ", -1));

  private final Dialect dialect;

  TexNames(Dialect dialect) {
    this.dialect = dialect;
  }

  /** The macro for a Greek letter, with its backslash. */
  public static @Nullable String greek(int letter) {
    int index = GREEK.indexOf(letter);
    return index < 0 ? null : "\\" + GREEK_MACROS.get(index);
  }

  static String sign(Sign sign) {
    return switch (sign) {
      case PLUS, MINUS, EQUAL -> sign.ascii();
      case DOT -> "\\cdot";
      case TIMES -> "\\times";
      case NOT_EQUAL -> "\\ne";
      case LESS -> "\\lt";
      case AT_MOST -> "\\le";
      case GREATER -> "\\gt";
      case AT_LEAST -> "\\ge";
      case AND, OR -> "\\text{ " + sign.glyph() + " }";
      case IMPLIES -> "\\quad\\Rightarrow\\quad";
    };
  }

  /** GitHub counts braces, so one character or one word has none of its own. */
  static String script(char mark, String tex) {
    boolean word = tex.startsWith("\\text{") && tex.indexOf('}') == tex.length() - 1;
    return mark + (tex.length() == 1 || word ? tex : "{" + tex + "}");
  }

  String symbol(SymbolName name) {
    return letters(name.base(), name.italic()) + marks(name);
  }

  String barred(SymbolName name) {
    String bar = name.base().length() == 1 ? "\\bar{" : "\\overline{";
    return bar + letters(name.base(), name.italic()) + "}" + marks(name);
  }

  private String marks(SymbolName name) {
    String subscript = name.subscript();
    boolean slanted = name.italicSubscript() || subscript.chars().allMatch(Character::isDigit);
    return "'".repeat(name.primes())
        + (subscript.isEmpty() ? "" : script('_', letters(subscript, slanted)));
  }

  static String bracket(char sign) {
    return switch (sign) {
      case '⌈' -> "\\lceil ";
      case '⌉' -> "\\rceil ";
      case '⌊' -> "\\lfloor ";
      case '⌋' -> "\\rfloor ";
      default -> String.valueOf(sign);
    };
  }

  private String letters(String word, boolean italic) {
    if (!italic || !word.chars().allMatch(c -> c < 128 || greek(c) != null)) {
      return dialect.upright(word);
    }
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < word.length(); i++) {
      String macro = greek(word.charAt(i));
      out.append(macro == null ? word.substring(i, i + 1) : macro + " ");
    }
    return out.toString().strip();
  }

  String amount(Notation.Amount amount) {
    Digits digits = Digits.of(amount.digits());
    String exponent = digits.exponent();
    String number = digits.mantissa().replace('−', '-');
    if (exponent != null) {
      number += " \\times 10" + script('^', exponent.replace('−', '-'));
    } else if (UnitLayout.of(amount.unit()).text().equals("°")) {
      return number + "^\\circ";
    }
    return number + spacedUnit(amount.unit());
  }

  String spacedUnit(Unit unit) {
    return (unit.isOne() || UnitLayout.of(unit).tight() ? "" : "\\,") + unit(unit);
  }

  String unit(Unit unit) {
    StringBuilder out = new StringBuilder();
    for (UnitLayout.Run run : UnitLayout.of(unit).runs()) {
      String exponent = run.exponent();
      out.append(dialect.upright(run.text()));
      // An exponent would ride as high as the stroke before it.
      out.append(exponent != null && run.text().contains("/") ? "{}" : "");
      out.append(exponent == null ? "" : script('^', exponent.replace('−', '-')));
    }
    return out.toString();
  }

  String function(String name) {
    return switch (name) {
      case "sin", "cos", "tan", "sinh", "cosh", "tanh", "exp", "ln", "min", "max" -> "\\" + name;
      case "asin", "acos", "atan" -> "\\arc" + name.substring(1);
      case "" -> "";
      case "log10" -> "\\log_{10}";
      default -> dialect.upright(name);
    };
  }
}
