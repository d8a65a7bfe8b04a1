package mdw.check;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Action;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Variable;
import mdw.units.Kind;

/**
 * Tells whether an unknown in a sine, cosine or tangent is an angle, as in {@code tan(phi) - phi =
 * 0.0149}, or the pure number of a characteristic equation, as in {@code tan(x) = x}.
 */
final class AngleEvidence {
  private static final int MOST_CALLS = 40;

  private int calls;
  private boolean meetsAngle;
  private boolean pure;
  private boolean bare;
  private boolean besideItsSine;

  private AngleEvidence() {}

  static boolean isPureNumber(Variable unknown, Action.Equation equation, List<Term> conditions) {
    AngleEvidence evidence = new AngleEvidence();
    List<Variable> varying = List.of(unknown);
    evidence.read(equation.left(), varying, false);
    evidence.read(equation.right(), varying, false);
    boolean againstAngle =
        conditions.stream().anyMatch(condition -> holdsAngle(condition, varying));
    // An involute or the area of a segment is given; a determinant is zero.
    boolean determinant =
        evidence.besideItsSine && (isZero(equation.left()) || isZero(equation.right()));
    return !againstAngle && !evidence.meetsAngle && (evidence.pure || evidence.bare || determinant);
  }

  /** Whether the term names an unknown that was found to be a pure number. */
  static boolean isPureRoot(Term term) {
    return term instanceof Term.Ref ref
        && term.type().kind() == Kind.ANGLE
        && ref.variable().unit() != null
        && ref.variable().unit().isOne();
  }

  private static boolean isZero(Term term) {
    return term instanceof Term.Literal literal && literal.value() == 0;
  }

  private static boolean holdsAngle(Term term, List<Variable> varying) {
    return Terms.any(
        term,
        part ->
            (part instanceof Term.Literal || part instanceof Term.Ref)
                && part.type().kind().isAngle()
                && !isPureRoot(part)
                && !Terms.mentionsAny(part, varying));
  }

  private void read(Term term, List<Variable> varying, boolean inTrigonometry) {
    if (!Terms.mentionsAny(term, varying)) {
      return;
    }
    boolean inside = inTrigonometry;
    if (term instanceof Term.Ref) {
      bare |= !inside;
    } else if (term instanceof Term.Invoke call) {
      readCall(call, varying);
      return;
    } else if (term instanceof Term.Apply apply) {
      Builtin function = apply.function();
      inside |= function.isTrigonometric();
      pure |= function == Builtin.SINH || function == Builtin.COSH || function == Builtin.TANH;
    } else if (term instanceof Term.Binary binary && binary.operator().isAdditive()) {
      meetsAngle |= inside && holdsAngle(term, varying);
      if (!inside && isBesideItsSine(binary, varying)) {
        boolean bareElsewhere = bare;
        read(binary.left(), varying, false);
        read(binary.right(), varying, false);
        bare = bareElsewhere;
        besideItsSine = true;
        return;
      }
    } else if (term instanceof Term.Binary) {
      // In sin(pi*x) it is pi that makes the angle.
      pure |= inside && new Factors(term).pi > 0;
    }
    for (Term child : Terms.children(term)) {
      read(child, varying, inside);
    }
  }

  private static boolean isBesideItsSine(Term.Binary sum, List<Variable> varying) {
    return Terms.mentionsAny(sum.left(), varying)
        && Terms.mentionsAny(sum.right(), varying)
        && holdsSine(sum.left(), varying) != holdsSine(sum.right(), varying);
  }

  private static boolean holdsSine(Term term, List<Variable> varying) {
    return Terms.any(
        term,
        part ->
            part instanceof Term.Apply apply
                && apply.function().isTrigonometric()
                && Terms.mentionsAny(part, varying));
  }

  private void readCall(Term.Invoke call, List<Variable> outer) {
    List<Variable> varying = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      Variable parameter = call.routine().given().get(i);
      if (Terms.mentionsAny(call.arguments().get(i), outer)) {
        varying.add(parameter);
        meetsAngle |= parameter.unit() != null && parameter.unit().kind() == Kind.ANGLE;
      }
    }
    for (Action action : ++calls <= MOST_CALLS ? call.routine().body() : List.<Action>of()) {
      if (action instanceof Action.Step step) {
        read(step.value(), varying, false);
      }
    }
  }
}
