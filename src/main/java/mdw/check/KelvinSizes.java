package mdw.check;

import java.util.List;
import mdw.program.Term;
import mdw.program.Type;
import mdw.source.Problem;
import mdw.syntax.Operator;
import mdw.units.Units;

/** Tells a rise from an absolute temperature by its size, at once or when the sheet runs. */
final class KelvinSizes {
  /** Few machines are colder than this, and few rises greater. */
  static final double USUAL_KELVINS = 200;

  private final Session session;

  KelvinSizes(Session session) {
    this.session = session;
  }

  /** Warns if the value stands so to 200 K: at once if it is typed here, and else at run time. */
  void warnIf(Term kelvins, Operator relation, Problem warning) {
    // A Known stands in for an unknown that is yet to be solved for, and has no value.
    double typed = kelvins instanceof Term.Known ? 0 : typedValue(kelvins);
    if (Double.isNaN(typed)) {
      Term limit = Quantities.literal(kelvins.span(), "200", USUAL_KELVINS, Units.of("K"));
      Type truth = Operations.shaped(Type.Simple.TRUTH, List.of(kelvins));
      session
          .watches()
          .add(
              new Term.Compare(kelvins.span(), truth, List.of(kelvins, limit), List.of(relation)),
              warning);
    } else if (typed != 0 && (typed < USUAL_KELVINS) == (relation == Operator.LESS)) {
      session.report(warning);
    }
  }

  /** A column that a lookup searches stands for its greatest figure. NaN if only a run can tell. */
  private static double typedValue(Term term) {
    if (term instanceof Term.Cell cell
        && cell.target() instanceof Term.Ref row
        && row.variable().name().isEmpty()) {
      return cell.column().numbers().stream()
          .filter(figure -> !figure.isNaN())
          .max(Double::compare)
          .orElse(Double.NaN);
    }
    return term instanceof Term.Literal literal ? literal.value() : Double.NaN;
  }
}
