package mdw.units;

import java.util.ArrayList;
import java.util.List;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.source.Span;
import mdw.source.Spelling;
import org.jspecify.annotations.Nullable;

/** Says why the text of one unit cannot be read, and what to write instead. */
final class Refusals {
  private static final String UNKNOWN = "unknown-unit";
  private static final String AMBIGUOUS = "ambiguous-unit";

  private final Span span;
  private final String typed;
  private final String plain;

  Refusals(Span span, String typed, String plain) {
    this.span = span;
    this.typed = typed;
    this.plain = plain;
  }

  /** Refuses the word between two places of the plain text. */
  InputException word(int start, int end) {
    String word = plain.substring(start, end);
    String before = plain.substring(0, start);
    String after = plain.substring(end);
    return switch (word) {
      case "lb", "lbs", "pound", "pounds" ->
          either(word, "a force or a mass", before + "lbf" + after, before + "lbm" + after);
      case "oz", "ounce", "ounces" ->
          either(word, "a force or a mass", before + "ozf" + after, before + "ozm" + after);
      case "gal", "gallon", "gallons" ->
          either(
              word,
              "a US or an imperial gallon",
              before + "galUS" + after,
              before + "galUK" + after);
      case "cps" ->
          either(
              word, "cycles a second or centipoise", before + "Hz" + after, before + "cP" + after);
      case "HP" ->
          either(word, "746 W or the metric 735.5 W", before + "hp" + after, before + "PS" + after);
      case "ton", "tons", "tonf" ->
          offer(
              AMBIGUOUS,
              "`" + word + "` may be a metric, short or long ton, and a mass or a force",
              "write `t` (1000 kg) or `tf` (1000 kgf); a short ton weighs 2 kip and a long ton 2.24 kip");
      case "cycle", "cycles", "teeth", "turn", "turns", "coils" ->
          offer(
              UNKNOWN,
              "`" + word + "` is not a unit",
              "a count is a plain number; an angle is in `rev` and a frequency in `Hz`");
      default -> unknown(before, word, after);
    };
  }

  private InputException either(String word, String meanings, String first, String second) {
    String help = "write `" + first + "` or `" + second + "`";
    return offer(AMBIGUOUS, "`" + word + "` may be " + meanings, help, first, second);
  }

  private InputException unknown(String before, String word, String after) {
    String message = "`" + word + "` is not a unit";
    String pressure = Shorthand.pressureAdvice(word);
    if (pressure != null) {
      return offer(UNKNOWN, message, pressure);
    }
    List<String> meant = new ArrayList<>();
    for (String spelling : lookalikes(word)) {
      meant.add(before + spelling + after);
    }
    String spelled = meant.isEmpty() ? Shorthand.spelledOut(typed) : null;
    if (spelled != null) {
      meant.add(spelled);
    }
    String help = "write `" + String.join("` or `", meant) + "`";
    boolean maybeVariable =
        before.matches(".*[*/(]")
            && Character.isLetter(word.charAt(0))
            && (meant.isEmpty() || word.length() == 1);
    if (maybeVariable) {
      help =
          "if `"
              + word
              + "` is a variable, define it above"
              + (meant.isEmpty() ? "" : "; for a unit, " + help);
    } else if (!meant.isEmpty() && before.isEmpty() && after.isEmpty() && word.length() == 1) {
      help += "; to multiply by a variable, write `* " + word + "`";
    } else if (meant.isEmpty()) {
      String near = word.length() > 2 ? Spelling.nearest(word, names()) : null;
      help = near == null ? "`mdw doc units` lists the units" : suggestion(near);
      if (near != null) {
        meant.add(before + near + after);
      } else if (before.isEmpty() && Character.isLetter(word.charAt(0))) {
        help = "to multiply by a variable, write `* " + word + "`; " + help;
      }
    }
    return offer(UNKNOWN, message, help, meant.toArray(new String[0]));
  }

  /** A near spelling may be a unit of something else altogether, so its use is named. */
  private static String suggestion(String near) {
    NamedUnit unit = Catalogue.find(near);
    return "did you mean `"
        + near
        + "`"
        + (unit == null ? "" : ", a unit of " + unit.measures())
        + "?";
  }

  /** The units that differ from the word only in letter case or by a common habit. */
  private static List<String> lookalikes(String word) {
    int last = word.length() - 1;
    if ("234".indexOf(word.charAt(last)) >= 0 && Units.isUnitName(word.substring(0, last))) {
      return List.of(word.substring(0, last) + "^" + word.charAt(last));
    }
    if (word.equals("C") || word.equals("F")) {
      return List.of("deg" + word);
    }
    if (word.equals("°K") || word.equals("degK")) {
      return List.of("K");
    }
    List<String> found = new ArrayList<>();
    for (String name : names()) {
      if (name.equalsIgnoreCase(word) && !name.equals("mPa")) {
        found.add(name);
      }
    }
    return found;
  }

  private static List<String> names() {
    List<String> names = new ArrayList<>(List.of("Nm", "Nmm", "kNm"));
    for (NamedUnit unit : Catalogue.all()) {
      names.add(unit.name());
      for (String spelling : unit.spellings()) {
        if (!spelling.equalsIgnoreCase(unit.name())) {
          names.add(spelling);
        }
      }
    }
    return names;
  }

  InputException timesAfterSlash(int divisor) {
    String bracketed =
        plain.substring(0, divisor) + "(" + plain.substring(divisor).replace('.', '*') + ")";
    String message = "`" + typed + "` does not show what is below the line";
    if (plain.indexOf('/', divisor) >= 0 || plain.lastIndexOf('(', divisor - 1) >= 0) {
      return offer(AMBIGUOUS, message, "put brackets round the divisor, as in `W/(m^2*K)`");
    }
    String help = "write `" + bracketed + "`, or put what multiplies before the `/`";
    return offer(AMBIGUOUS, message, help, bracketed);
  }

  InputException perMinute() {
    return offer(
        AMBIGUOUS,
        "`" + typed + "` may count revolutions or cycles, which differ by 2π",
        "write `rpm` for a speed of rotation; for strokes or cycles, divide the count by `(1 min)`",
        "rpm");
  }

  InputException millipascal() {
    return offer(
        AMBIGUOUS,
        "`mPa` is a thousandth of a pascal, which is used only in viscosities",
        "write `MPa` for a stress or `mPa*s` for a viscosity",
        "MPa",
        "mPa*s");
  }

  InputException hyphen(int at) {
    String starred = plain.substring(0, at) + "*" + plain.substring(at + 1);
    return offer(
        UNKNOWN,
        "a hyphen does not join the units in `" + typed + "`",
        "write `" + starred + "` for a product, or put spaces round a minus sign",
        starred);
  }

  InputException exponent() {
    return offer(
        UNKNOWN,
        "cannot read the exponent in `" + typed + "`",
        "a unit's exponent is a simple number other than 0: `mm^2`, `mm^-1`, `MPa^(1/2)`");
  }

  InputException malformed() {
    return offer(
        UNKNOWN,
        "cannot read `" + typed + "` as a unit",
        "join units with `*` and `/` and no spaces, as in `N*m` or `W/(m^2*K)`");
  }

  InputException tooLarge() {
    return offer("limit-exceeded", "this unit is too long or its exponents are too large", null);
  }

  private InputException offer(
      String code, String message, @Nullable String help, String... fixes) {
    Problem diagnostic = Problem.error(code, span, message).withHelp(help);
    for (String fix : fixes) {
      diagnostic = diagnostic.withFix(span, fix);
    }
    return new InputException(diagnostic);
  }
}
