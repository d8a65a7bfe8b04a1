package mdw.algebra;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.syntax.Operator;

/**
 * Finds the known places that a range's formula refers to, such as where the loads on a beam stand.
 * A formula is apt to jump or kink there, and what lies between two close ones is easily missed.
 */
public final class Kinks {
  private static final int MOST_TERMS = 200;

  private final Variable variable;
  private final List<Term> places = new ArrayList<>();

  private Kinks(Variable variable) {
    this.variable = variable;
  }

  /** Numbers and lists of numbers, each of which may turn out to have no value. */
  public static List<Term> of(Term.Range range) {
    Kinks breaks = new Kinks(range.variable());
    Branches branches = new Branches(List.of(range.variable()), new SumWriter(range.span()));
    breaks.read(range.body());
    breaks.read(branches.opened(range.body()));
    return breaks.places;
  }

  /** Says whether the term holds the variable. */
  private boolean read(Term term) {
    if (term instanceof Term.Ref || TermForms.binds(term)) {
      return Terms.mentions(term, variable);
    }
    List<Term> children = Terms.children(term);
    List<Term> known = new ArrayList<>();
    for (Term child : children) {
      if (!read(child)) {
        known.add(child);
      }
    }
    if (known.size() == children.size()) {
      return false;
    }
    if (term instanceof Term.Apply apply && apply.function() == Builtin.INTERPOLATE) {
      int ways = children.size() / 2;
      for (int way = 0; way < ways; way++) {
        if (!Terms.mentions(children.get(way), variable)) {
          addWhere(children.get(ways + 1 + way), children.get(way));
        }
      }
    }
    boolean scales =
        term instanceof Term.Binary binary
            && binary.operator() != Operator.ADD
            && binary.operator() != Operator.SUBTRACT;
    for (Term child : scales ? List.<Term>of() : known) {
      if (child.type().scalar() instanceof Type.Quantity quantity
          && quantity.dimension().equals(variable.type().dimension())) {
        TermForms.addNew(places, child, MOST_TERMS);
      }
    }
    return true;
  }

  /**
   * Adds the places where a shifted or scaled variable, such as {@code omega*t}, meets the keys.
   */
  private void addWhere(Term place, Term keys) {
    if (place instanceof Term.Ref ref && ref.variable() == variable) {
      TermForms.addNew(places, keys, MOST_TERMS);
    } else if (place instanceof Term.If choice) {
      addWhere(choice.then(), keys);
      addWhere(choice.otherwise(), keys);
    } else if (place instanceof Term.Binary binary
        && place.type().isNumber()
        && binary.operator() != Operator.POWER) {
      boolean onLeft = Terms.mentions(binary.left(), variable);
      if (onLeft != Terms.mentions(binary.right(), variable)) {
        Term inner = onLeft ? binary.left() : binary.right();
        Term known = onLeft ? binary.right() : binary.left();
        Operator operator = binary.operator();
        Type type = new Type.ListOf(inner.type());
        addWhere(
            inner,
            onLeft || operator == Operator.ADD || operator == Operator.MULTIPLY
                ? new Term.Binary(place.span(), type, inverse(operator), keys, known)
                : new Term.Binary(place.span(), type, operator, known, keys));
      }
    }
  }

  private static Operator inverse(Operator operator) {
    return switch (operator) {
      case ADD -> Operator.SUBTRACT;
      case SUBTRACT -> Operator.ADD;
      case MULTIPLY -> Operator.DIVIDE;
      default -> Operator.MULTIPLY;
    };
  }
}
