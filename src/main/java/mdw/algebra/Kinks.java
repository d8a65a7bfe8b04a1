package mdw.algebra;

import java.util.ArrayList;
import java.util.List;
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
}
