package mdw.check;

import static mdw.check.KelvinWording.asRise;
import static mdw.check.KelvinWording.lookingLikeRise;
import static mdw.check.KelvinWording.maybeRise;
import static mdw.check.KelvinWording.onScale;
import static mdw.check.KelvinWording.quoted;
import static mdw.check.KelvinWording.scaleOf;
import static mdw.check.KelvinWording.takenAsDifference;
import static mdw.check.KelvinWording.writeOnScale;
import static mdw.check.TemperatureSorts.isOpen;
import static mdw.check.TemperatureSorts.isPoint;
import static mdw.program.TemperatureSort.ABSOLUTE;
import static mdw.program.TemperatureSort.DIFFERENCE;

import java.util.List;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.source.Problem;
import mdw.source.Span;
import mdw.syntax.Operator;
import mdw.units.Kind;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** Refuses, or warns of, an absolute temperature in the place of a difference and the reverse. */
final class TemperatureRules {
  static final String OFFSET = "offset-temperature";

  private static final String BY_SIZE = "under 200 K";

  private static final String AS_RISE = "write a difference in `delta_degC` or `delta_degF`";

  private final Session session;
  private final KelvinSizes sizes;
  private final ScaleOffsets offsets;

  TemperatureRules(Session session) {
    this.session = session;
    this.sizes = new KelvinSizes(session);
    this.offsets = new ScaleOffsets(session);
  }

  /** The type that two temperatures have together; null after an error. */
  @Nullable Type meet(Term left, Term right, Agreement.Meeting meeting, Span at) {
    return switch (meeting) {
      case ADD -> add(left, right, at);
      case SUBTRACT -> subtract(left, right, at);
      default -> match(left, right, meeting, at);
    };
  }

  private @Nullable Type add(Term left, Term right, Span at) {
    Type a = left.type();
    Type b = right.type();
    if (a.sort() == ABSOLUTE && b.sort() == ABSOLUTE && (isPoint(a) || isPoint(b))) {
      boolean refused = isPoint(a) && isPoint(b);
      String help = offsets.advice(left, right, Agreement.Meeting.ADD);
      report(
          refused,
          at,
          refused
              ? "cannot add two temperatures on a scale"
              : "this adds two absolute temperatures",
          help != null
              ? help
              : "write a rise in `delta_degC` or `delta_degF`; for an average use `mean(a, b)`");
      if (refused) {
        return null;
      }
    }
    Problem twice =
        left instanceof Term.Literal && isOpen(a)
            ? offsets.added(right, left)
            : offsets.added(left, right);
    if (twice != null) {
      session.report(twice);
    } else if (isOpen(a) && isPoint(b) && !session.kelvins.isLikelyRise(left)) {
      // People write the temperature first and the rise second.
      sizes.warnIf(
          left,
          Operator.AT_LEAST,
          takenAsDifference(left)
              .withHelp(
                  "if "
                      + quoted(right)
                      + " is the rise, give it in `delta_"
                      + scaleOf(right).ascii()
                      + "`; if "
                      + quoted(left)
                      + " is, put it second"));
    }
    return TemperatureSorts.sum(a, b);
  }

  /** Warns of kelvins that stand for a point, but have had a book's 273 taken from them. */
  private boolean warnedOfOffset(Term kelvins) {
    Problem twice = offsets.asPoint(kelvins);
    if (twice != null) {
      session.report(twice);
    }
    return twice != null;
  }

  private @Nullable Type subtract(Term left, Term right, Span at) {
    Type a = left.type();
    Type b = right.type();
    if (a.sort() == DIFFERENCE && b.sort() == ABSOLUTE) {
      boolean refused = isRise(a) && isPoint(b);
      report(
          refused,
          at,
          (refused ? "cannot subtract" : "this subtracts")
              + " a temperature from a temperature difference",
          AS_RISE);
      if (refused) {
        return null;
      }
    } else if (isPoint(a) && isOpen(b)) {
      Problem warning =
          takenAsDifference(right)
              .withHelp(
                  "if it is a temperature, write `"
                      + onScale(right, scaleOf(left))
                      + "`; if a difference, `"
                      + asRise(right)
                      + "`")
              .withFix(right.span(), onScale(right, scaleOf(left), right.span().text()));
      sizes.warnIf(right, Operator.AT_LEAST, warning);
    } else if (isPoint(b)) {
      beside(left, right);
    }
    return TemperatureSorts.difference(a, b);
  }

  private @Nullable Type match(Term left, Term right, Agreement.Meeting meeting, Span at) {
    Type a = left.type();
    Type b = right.type();
    if (a.sort() != b.sort() && !isOpen(a) && !isOpen(b)) {
      boolean refused = (isPoint(a) && isRise(b)) || (isPoint(b) && isRise(a));
      report(
          refused,
          at,
          "one of these is a temperature and the other a temperature difference",
          AS_RISE);
      if (refused) {
        return null;
      }
    } else if (meeting != Agreement.Meeting.CHOOSE) {
      alike(List.of(left, right), meeting == Agreement.Meeting.SEARCH);
    }
    return TemperatureSorts.either(a, b);
  }

  /**
   * Warns of the kelvins among these that look like rises, if another is a point on a scale.
   *
   * @param searching whether a list is a series to search, which may well start low
   */
  void alike(List<Term> terms, boolean searching) {
    for (Term point : terms) {
      if (isPoint(point.type())) {
        for (Term term : terms) {
          beside(searching && isOpen(term.type()) ? greatest(term) : term, point);
        }
        return;
      }
    }
  }

  private static Term greatest(Term term) {
    return term.type().isList()
        ? new Term.Apply(term.span(), term.type().scalar(), Builtin.MAX, List.of(term))
        : term;
  }

  private void beside(Term kelvins, Term point) {
    if (!isOpen(kelvins.type())) {
      return;
    }
    noteReinterpretation(kelvins);
    if (warnedOfOffset(kelvins)) {
      return;
    }
    Unit scale = scaleOf(point);
    boolean likelyRise = session.kelvins.isLikelyRise(kelvins);
    String rise = point instanceof Term.Literal typed ? typed.digits() + " delta_" : "delta_";
    Problem warning =
        lookingLikeRise(kelvins, likelyRise ? "by its formula" : BY_SIZE)
            .withHelp(
                "if it is a rise, give the other value "
                    + (point instanceof Term.Literal ? "as `" : "in `")
                    + rise
                    + scale.ascii()
                    + "`, or add it to a temperature; if "
                    + (likelyRise ? "not" : "it is that cold")
                    + ", write `"
                    + onScale(kelvins, scale)
                    + "`");
    if (point instanceof Term.Literal) {
      warning = warning.withFix(point.span(), rise + scale.ascii());
    }
    if (likelyRise) {
      session.report(warning);
    } else {
      sizes.warnIf(kelvins, Operator.LESS, warning);
    }
  }

  /** Whether the value is of the sort that is wanted, as far as that is known. */
  boolean fits(Term term, Type wanted) {
    Type type = term.type();
    boolean refused = false;
    if (isPoint(wanted) && type.sort() == DIFFERENCE) {
      refused = isRise(type);
      report(
          refused,
          term.span(),
          "this is a temperature difference, not a point on a scale",
          "a difference is in `delta_degC`, `delta_degF` or `K`; for a temperature, add it to the one it starts from");
    } else if (isRise(wanted) && type.sort() == ABSOLUTE) {
      refused = isPoint(type);
      Term kelvins = kelvinsTaken(term);
      report(
          refused,
          term.span(),
          "this is "
              + (refused ? "a point on a temperature scale" : "an absolute temperature")
              + ", not a difference",
          kelvins == null
              ? "write a rise in `delta_degC` or `delta_degF`, or subtract two temperatures"
              : "if " + quoted(kelvins) + " is a temperature, " + writeOnScale(kelvins, term));
    }
    return !refused;
  }

  /** Kelvins of unknown sort convert to a scale, but no size shows that they are not a rise. */
  void converted(Term term, Unit unit) {
    if (unit.kind() == Kind.TEMPERATURE_POINT && isOpen(term.type())) {
      noteReinterpretation(term);
      if (warnedOfOffset(term)) {
        return;
      }
      session.report(
          maybeRise(term)
              .withHelp(
                  "if it is a temperature, write `"
                      + onScale(term, unit)
                      + "`; if a rise, use `delta_"
                      + unit.ascii()
                      + "` in place of `"
                      + unit.ascii()
                      + "`"));
    }
  }

  /** For a value handed to a parameter or a column that is declared in the unit. */
  void supplied(Term term, Unit unit) {
    if (unit.kind() != Kind.TEMPERATURE_POINT || !isOpen(term.type())) {
      return;
    } else if (warnedOfOffset(term)) {
      noteReinterpretation(term);
      return;
    }
    String help =
        "if it is a rise, add it to the temperature it starts from; if not, write `"
            + onScale(term, unit)
            + "`";
    if (term.type().kind() == Kind.PLAIN && !session.kelvins.isLikelyRise(term)) {
      sizes.warnIf(term, Operator.LESS, lookingLikeRise(term, BY_SIZE).withHelp(help));
    } else {
      noteReinterpretation(term);
      session.report(maybeRise(term).withHelp(help));
    }
  }

  /** Watches the datum itself and not its new value, for which a sweep puts in others. */
  void replacedPoint(Variable datum, Term kelvins) {
    sizes.warnIf(
        new Term.Ref(kelvins.span(), datum.calculated()),
        Operator.LESS,
        Problem.warning(
                OFFSET,
                kelvins.span(),
                "`"
                    + datum.name()
                    + "` is an absolute temperature, but under 200 K it looks like a rise")
            .withHelp("give it in `degC` or `degF`"));
  }

  /** Kelvins taken from a point can be a factor only if they are a temperature themselves. */
  Term asFactor(Term term) {
    Term kelvins = kelvinsTaken(term);
    if (kelvins == null
        || (kelvins instanceof Term.Literal typed && typed.value() < KelvinSizes.USUAL_KELVINS)
        || !(term instanceof Term.Binary difference)) {
      return term;
    }
    session.watches().withdraw(kelvins.span());
    session.watches().reinterpreted++;
    session.report(
        Problem.warning(
                OFFSET,
                term.span(),
                quoted(kelvins) + " is taken as an absolute temperature, but it may be a rise")
            .withHelp("if it is a temperature, " + writeOnScale(kelvins, term)));
    Type type = Operations.shaped(TemperatureSorts.RISE, List.of(term));
    return new Term.Binary(term.span(), type, Operator.SUBTRACT, difference.left(), kelvins);
  }

  /** The right side of a point less kelvins of unknown sort. */
  private static @Nullable Term kelvinsTaken(Term term) {
    return isPoint(term.type())
            && term instanceof Term.Binary difference
            && difference.operator() == Operator.SUBTRACT
            && isOpen(difference.right().type())
        ? difference.right()
        : null;
  }

  /** Refuses a temperature on a scale as a factor. */
  boolean scales(Term term) {
    if (isPoint(term.type())) {
      report(
          true,
          term.span(),
          "a temperature in degC or degF is a point on a scale, and cannot be multiplied",
          "write a rise in `delta_degC` or `delta_degF`; for the absolute temperature write `"
              + ScaleOffsets.absolute(offsets.without(term), "K")
              + "` in its place, or convert a known one first with `-> K`");
    }
    return !isPoint(term.type());
  }

  static Problem bareZero(Term zero) {
    return Problem.error(
            OFFSET, zero.span(), "a bare 0 does not say which temperature scale is meant")
        .withHelp("write `0 degC`, `0 degF` or `0 K`");
  }

  private void noteReinterpretation(Term kelvins) {
    if (kelvins.type().kind() == Kind.TEMPERATURE_INTERVAL) {
      session.watches().reinterpreted++;
    }
  }

  private static boolean isRise(Type type) {
    return type.kind() == Kind.TEMPERATURE_INTERVAL && type.sort() == DIFFERENCE;
  }

  /** A clash in kelvins is only a warning, since their unit allows either sort. */
  private void report(boolean refused, Span at, String message, String help) {
    session.watches().clashes++;
    session.report(
        (refused ? Problem.error(OFFSET, at, message) : Problem.warning(OFFSET, at, message))
            .withHelp(help));
  }
}
