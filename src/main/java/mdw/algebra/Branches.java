package mdw.algebra;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Action;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.source.Span;
import mdw.syntax.Operator;
import mdw.units.Kind;
import mdw.units.Rational;
import org.jspecify.annotations.Nullable;

/** Opens up equations: writes out the calls that hold an unknown, and splits piecewise terms. */
final class Branches {
  private static final int MOST_CALLS = 200;
  private static final int MOST_BRANCHES = 16;

  private final List<Variable> unknowns;
  private final SumWriter writer;
  private int calls;

  Branches(List<Variable> unknowns, SumWriter writer) {
    this.unknowns = unknowns;
    this.writer = writer;
  }

  /** The term with its calls written out where that helps, and so without their requires. */
  Term opened(Term term) {
    if (term instanceof Term.Invoke call && !call.mapped() && ++calls <= MOST_CALLS) {
      Term inlined = Inliner.inline(call, argument -> Terms.mentionsAny(argument, unknowns));
      if (inlined != null
          && (Terms.mentionsAny(call, unknowns) || (isOneLine(call) && isPowers(inlined)))) {
        return opened(inlined);
      }
    }
    Term opened = TermForms.binds(term) ? term : TermForms.map(term, this::opened);
    return opened instanceof Term.Apply apply
            && apply.function() == Builtin.HYPOT
            && isOfNumbers(apply)
            && Terms.mentionsAny(apply, unknowns)
        ? hypotenuse(apply)
        : opened;
  }

  private static boolean isOneLine(Term.Invoke call) {
    int steps = 0;
    for (Action action : call.routine().body()) {
      steps += action instanceof Action.Defining ? 1 : 0;
    }
    return steps == 1;
  }

  // The working shows a call as its formula, so a known one of this kind had better cancel too.
  private static boolean isPowers(Term term) {
    if (term instanceof Term.Binary binary) {
      return binary.operator() != Operator.ADD
          && binary.operator() != Operator.SUBTRACT
          && isPowers(binary.left())
          && isPowers(binary.right());
    }
    return term.type().isNumber()
        && (term instanceof Term.Ref
            || term instanceof Term.Literal
            || term instanceof Term.Constant);
  }

  private Term hypotenuse(Term.Apply apply) {
    Span span = apply.span();
    Term two = writer.write(Sum.of(2));
    Type type = new Type.Quantity(apply.type().dimension().power(Rational.of(2)), Kind.PLAIN);
    Term squares = writer.write(Sum.ZERO);
    for (Term side : apply.arguments()) {
      Term square = new Term.Binary(span, type, Operator.POWER, side, two);
      squares = writer.binary(Operator.ADD, squares, square);
    }
    return new Term.Apply(span, apply.type(), Builtin.SQRT, List.of(squares));
  }

  private static boolean isOfNumbers(Term.Apply apply) {
    for (Term argument : apply.arguments()) {
      if (!argument.type().isNumber()) {
        return false;
      }
    }
    return true;
  }

  /** The terms for each way that their piecewise parts can go; empty if there are too many. */
  List<List<Term>> split(List<Term> terms) {
    List<List<Term>> ways = new ArrayList<>(List.of(terms));
    int done = 0;
    while (done < ways.size()) {
      Term piecewise = firstPiecewise(ways.get(done));
      if (piecewise == null) {
        done++;
        continue;
      }
      List<Term> way = ways.remove(done);
      int at = done;
      for (Term piece : pieces(piecewise)) {
        List<Term> chosen = new ArrayList<>();
        for (Term term : way) {
          chosen.add(replaced(term, piecewise, piece));
        }
        ways.add(at++, chosen);
      }
      if (ways.size() > MOST_BRANCHES) {
        return List.of();
      }
    }
    return ways;
  }

  private @Nullable Term firstPiecewise(List<Term> terms) {
    for (Term term : terms) {
      if (!term.type().isNumber() || TermForms.binds(term)) {
        continue;
      }
      if (!pieces(term).isEmpty() && Terms.mentionsAny(term, unknowns)) {
        return term;
      }
      Term inner = firstPiecewise(Terms.children(term));
      if (inner != null) {
        return inner;
      }
    }
    return null;
  }

  private static List<Term> pieces(Term term) {
    if (term instanceof Term.If choice) {
      return List.of(choice.then(), choice.otherwise());
    }
    if (!(term instanceof Term.Apply apply) || !isOfNumbers(apply)) {
      return List.of();
    }
    List<Term> arguments = apply.arguments();
    return switch (apply.function()) {
      case MIN, MAX -> arguments;
      case ABS ->
          List.of(arguments.get(0), new Term.Negate(term.span(), term.type(), arguments.get(0)));
      default -> List.of();
    };
  }

  static Term replaced(Term term, Term old, Term piece) {
    return TermForms.same(term, old)
        ? piece
        : TermForms.map(term, child -> replaced(child, old, piece));
  }
}
