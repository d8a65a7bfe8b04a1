package mdw.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import mdw.program.Action;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.syntax.Operator;

/** What the writing of equations and conditions tells about where to look for one unknown. */
final class Landmarks {
  private static final int MOST_HINTS = 24;
  private static final int MOST_DIVISORS = 64;
  private static final int CHIEF_DIVISORS = 4;
  private static final int MOST_CALLS = 40;

  private final Variable unknown;
  private final List<Variable> unknowns;
  private final boolean conditional;
  private final List<Term> floors = new ArrayList<>();
  private final List<Term> ceilings = new ArrayList<>();
  private final List<Term> hints = new ArrayList<>();
  private final List<Term> angles = new ArrayList<>();
  private final List<Term> divisors = new ArrayList<>();
  private int calls;

  /**
   * Reads the landmarks.
   *
   * @param unknowns all that have no value yet
   * @param opened the terms that are {@code written}, with their calls written out
   */
  Landmarks(
      Variable unknown,
      List<Variable> unknowns,
      List<Term> written,
      List<Term> opened,
      Action.Solve solve) {
    List<Term> conditions = solve.conditions();
    this.unknown = unknown;
    this.unknowns = unknowns;
    this.conditional = !conditions.isEmpty() || solve.pick() != null;
    for (Term condition : conditions) {
      readBounds(condition);
      read(condition, false);
    }
    for (Term term : opened) {
      read(term, true);
    }
    for (Term term : written) {
      readLimits(term, false);
    }
  }

  static boolean hasAngle(Term term, Variable unknown) {
    return Terms.any(
        term,
        part ->
            part instanceof Term.Apply apply
                && apply.function().isTrigonometric()
                && Terms.mentions(apply, unknown));
  }

  private void readBounds(Term condition) {
    if (condition instanceof Term.Binary both && both.operator() == Operator.AND) {
      readBounds(both.left());
      readBounds(both.right());
    } else if (condition instanceof Term.Compare compare) {
      for (int i = 0; i < compare.operators().size(); i++) {
        Term left = compare.operands().get(i);
        Term right = compare.operands().get(i + 1);
        switch (compare.operators().get(i)) {
          case LESS, AT_MOST -> readBound(left, right);
          case GREATER, AT_LEAST -> readBound(right, left);
          default -> {}
        }
      }
    }
  }

  private void readBound(Term lesser, Term greater) {
    if (lesser instanceof Term.Ref ref && ref.variable() == unknown && isKnown(greater)) {
      ceilings.add(greater);
    } else if (greater instanceof Term.Ref ref && ref.variable() == unknown && isKnown(lesser)) {
      floors.add(lesser);
    }
  }

  private boolean isKnown(Term term) {
    return term.type().isNumber() && !Terms.mentionsAny(term, unknowns);
  }

  /** Says whether the term holds an unknown. */
  private boolean read(Term term, boolean inEquation) {
    if (term instanceof Term.Ref || TermForms.binds(term)) {
      return Terms.mentionsAny(term, unknowns);
    }
    List<Term> known = new ArrayList<>();
    List<Term> children = Terms.children(term);
    for (Term child : children) {
      if (!read(child, inEquation)) {
        known.add(child);
      }
    }
    if (known.size() == children.size()) {
      return false;
    }
    for (Term child : known) {
      hint(child);
    }
    if (inEquation && term.type().isNumber()) {
      readPoles(term);
    }
    return true;
  }

  private void readPoles(Term term) {
    if (term instanceof Term.Apply apply && apply.function().isTrigonometric()) {
      TermForms.addNew(angles, apply.arguments().get(0), MOST_HINTS);
      if (apply.function() == Builtin.TAN) {
        Term cosine =
            new Term.Apply(term.span(), Type.Quantity.NUMBER, Builtin.COS, apply.arguments());
        TermForms.addNew(divisors, cosine, MOST_DIVISORS);
      }
    } else if (term instanceof Term.Binary binary
        && binary.operator() == Operator.DIVIDE
        && canChangeSign(binary.right())) {
      TermForms.addNew(divisors, binary.right(), MOST_DIVISORS);
    }
  }

  // Away from zero, which is always looked at.
  private boolean canChangeSign(Term term) {
    if (term instanceof Term.Binary binary
        && binary.operator() != Operator.ADD
        && binary.operator() != Operator.SUBTRACT) {
      return canChangeSign(binary.left()) || canChangeSign(binary.right());
    }
    return !(term instanceof Term.Ref) && Terms.mentions(term, unknown);
  }

  private void hint(Term term) {
    Type type = term.type().scalar();
    if (!(type instanceof Type.Quantity) || !type.dimension().equals(unknown.type().dimension())) {
      return;
    }
    if (term.type().isList()) {
      TermForms.addNew(
          hints, new Term.Apply(term.span(), type, Builtin.MIN, List.of(term)), MOST_HINTS);
      TermForms.addNew(
          hints, new Term.Apply(term.span(), type, Builtin.MAX, List.of(term)), MOST_HINTS);
    } else {
      TermForms.addNew(hints, term, MOST_HINTS);
    }
  }

  // The figures in a called formula's requires mark where it is valid.
  private void readLimits(Term term, boolean inRequire) {
    if (inRequire && term instanceof Term.Literal) {
      hint(term);
    }
    if (term instanceof Term.Invoke call && ++calls <= MOST_CALLS) {
      for (Action action : call.routine().body()) {
        if (action instanceof Action.Require require) {
          readLimits(require.condition(), true);
        } else if (action instanceof Action.Step step) {
          readLimits(step.value(), false);
        }
      }
    }
    for (Term child : Terms.children(term)) {
      readLimits(child, inRequire);
    }
  }

  double floor(Trial trial) {
    return -least(trial, floors, -1);
  }

  double ceiling(Trial trial) {
    return least(trial, ceilings, 1);
  }

  private static double least(Trial trial, List<Term> terms, int sign) {
    double least = Double.POSITIVE_INFINITY;
    for (Term term : terms) {
      double value = sign * trial.number(term);
      least = value < least ? value : least;
    }
    return least;
  }

  /** Known values of the unknown's dimension, in rising order, without zero. */
  List<Double> hints(Trial trial) {
    Set<Double> values = new TreeSet<>();
    for (Term hint : hints) {
      double value = trial.number(hint);
      if (Double.isFinite(value) && value != 0) {
        values.add(value);
      }
    }
    return new ArrayList<>(values);
  }

  /** The first few of the terms that put a pole where they are zero. */
  List<Term> divisors() {
    return divisors.subList(0, Math.min(divisors.size(), CHIEF_DIVISORS));
  }

  List<Term> allDivisors() {
    return divisors;
  }

  List<Term> angles() {
    return angles;
  }

  boolean isPeriodic() {
    return !angles.isEmpty();
  }

  /** Whether angles are kept to one turn, for want of conditions or of an end to start from. */
  boolean keepsToOneTurn() {
    return isPeriodic() && !conditional;
  }

  /** Whether every angle that holds an unknown is above -180° and at most 180°, give or take. */
  boolean isWithinTurn(Trial trial, double lowSlack, double highSlack) {
    for (Term term : angles) {
      double angle = trial.number(term);
      if (angle <= -Math.PI - lowSlack || angle > Math.PI + highSlack) {
        return false;
      }
    }
    return true;
  }
}
