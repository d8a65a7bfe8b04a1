package mdw.check;

import java.util.function.Supplier;
import mdw.program.Term;
import mdw.program.Type;
import mdw.source.Problem;
import mdw.source.Span;
import mdw.units.Dimension;
import mdw.units.Kind;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** Decides whether values can be added, compared, converted or passed, by dimension and by kind. */
final class Agreement {
  /** How two values meet. */
  enum Meeting {
    ADD,
    SUBTRACT,
    COMPARE,
    EQUATE,
    /** A value is looked for in a series. */
    SEARCH,
    CHOOSE
  }

  private final Session session;

  Agreement(Session session) {
    this.session = session;
  }

  /** The scalar type that two numbers have together; null after an error. */
  @Nullable Type meet(Term left, Term right, Meeting meeting, Span at) {
    Type a = left.type().scalar();
    Type b = right.type().scalar();
    if (a == Type.Simple.ZERO || b == Type.Simple.ZERO) {
      Term zero = a == Type.Simple.ZERO ? left : right;
      Type other = a == Type.Simple.ZERO ? b : a;
      boolean adding = meeting == Meeting.ADD || meeting == Meeting.SUBTRACT;
      if (other.kind() == Kind.TEMPERATURE_POINT && !adding && !zero.type().isList()) {
        session.report(TemperatureRules.bareZero(zero));
        return null;
      }
      return other;
    }
    if (!session.agree(a.dimension(), b.dimension())) {
      session.report(clash(left, right, meeting, at));
      return null;
    }
    session.hint(left, partner(b.kind(), meeting));
    session.hint(right, partner(a.kind(), meeting));
    Dimension dimension = a.dimension().hasUnknowns() ? b.dimension() : a.dimension();
    if (meeting == Meeting.SUBTRACT && isOpenTemperature(a, b, dimension)) {
      return new Type.Quantity(dimension, Kind.PLAIN);
    }
    if (dimension.equals(Dimension.TEMPERATURE)) {
      return session.temperatures.meet(left, right, meeting, at);
    }
    Kind kind = session.angles.meet(left, right, meeting, at);
    if (kind == null) {
      return null;
    }
    return kind == a.kind() && dimension.equals(a.dimension())
        ? a
        : new Type.Quantity(dimension, kind);
  }

  /** Whether an unknown leaves it open if {@code a - b} is a point on a scale or a difference. */
  private static boolean isOpenTemperature(Type a, Type b, Dimension dimension) {
    return dimension.equals(Dimension.TEMPERATURE)
        && (a.kind() == Kind.TEMPERATURE_POINT
            ? b.dimension().hasUnknowns()
            : a.dimension().hasUnknowns() && b.kind() != Kind.TEMPERATURE_POINT);
  }

  private static Kind partner(Kind kind, Meeting meeting) {
    return kind == Kind.TEMPERATURE_POINT && meeting == Meeting.ADD
        ? Kind.TEMPERATURE_INTERVAL
        : kind;
  }

  private Problem clash(Term left, Term right, Meeting meeting, Span at) {
    String a = Wording.describe(left.type().scalar());
    String b = Wording.describe(right.type().scalar());
    String message =
        switch (meeting) {
          case ADD -> "cannot add " + b + " to " + a;
          case SUBTRACT -> "cannot subtract " + b + " from " + a;
          case COMPARE, EQUATE -> "cannot compare " + a + " with " + b;
          case CHOOSE, SEARCH -> "these must be alike, but one is " + a + " and the other " + b;
        };
    Dimension first = left.type().dimension();
    Dimension second = right.type().dimension();
    String help = new ScaleOffsets(session).advice(left, right, meeting);
    if (help == null) {
      help =
          second.isNone()
              ? Wording.cure("the right side", second, first)
              : Wording.cure("the left side", first, second);
    }
    return Problem.error(Wording.MISMATCH, at, message)
        .withLabel(left.span(), Wording.label(left.type()))
        .withLabel(right.span(), Wording.label(right.type()))
        .withHelp(help);
  }

  /**
   * Whether a number can be converted to the unit.
   *
   * @param demand ends the sentence "this is a force, but ..."
   */
  boolean fits(Term term, Unit unit, Supplier<String> demand) {
    if (!fits(term, Type.Quantity.of(unit), demand)) {
      return false;
    }
    session.temperatures.converted(term, unit);
    session.angles.converted(term, unit);
    return true;
  }

  /** Whether a number can be the result of a formula that is declared in the unit. */
  boolean gives(Term term, Unit unit, Supplier<String> demand) {
    if (!fits(term, unit, demand)) {
      return false;
    }
    if (unit.kind() == Kind.ANGLE) {
      session.angles.asMeasuredIn(unit, term);
    }
    return true;
  }

  /** Whether a number can be handed to a parameter or a column that is declared in the unit. */
  boolean accepts(Term term, Unit unit, Supplier<String> demand) {
    if (!fits(term, Type.Quantity.of(unit), demand)) {
      return false;
    }
    session.temperatures.supplied(term, unit);
    session.angles.asMeasuredIn(unit, term);
    if (unit.isOne()) {
      session.angles.asCount(term);
    }
    return true;
  }

  boolean fits(Term term, Type.Quantity wanted, Supplier<String> demand) {
    Type type = term.type().scalar();
    if (!type.isNumber()) {
      session.report(Wording.wrongSort(term, "a number"));
      return false;
    }
    if (type == Type.Simple.ZERO) {
      if (wanted.kind() == Kind.TEMPERATURE_POINT && !term.type().isList()) {
        session.report(TemperatureRules.bareZero(term));
        return false;
      }
      return true;
    }
    if (!session.agree(type.dimension(), wanted.dimension())) {
      session.report(
          Problem.error(
                  Wording.MISMATCH,
                  term.span(),
                  "this is " + Wording.describe(type) + ", but " + demand.get())
              .withHelp(Wording.cure("it", type.dimension(), wanted.dimension())));
      return false;
    }
    session.hint(term, wanted.kind());
    return wanted.dimension().equals(Dimension.TEMPERATURE)
        ? session.temperatures.fits(term, wanted)
        : session.angles.fits(term, wanted.kind());
  }

  /** Refuses a temperature on a scale as a factor. */
  boolean scales(Term term) {
    return session.temperatures.scales(term);
  }
}
