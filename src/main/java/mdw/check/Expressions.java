package mdw.check;

import java.util.ArrayList;
import java.util.List;
import mdw.library.LibraryEntry;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Type;
import mdw.source.Problem;
import mdw.syntax.Expr;
import mdw.syntax.Operator;
import mdw.syntax.Statement;
import mdw.syntax.VariablesInUnits;
import mdw.units.Dimension;
import mdw.units.Kind;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Turns expressions into terms. A term with an error in it has the unknown type, and stays quiet.
 */
final class Expressions implements Expr.Visitor<Term> {
  private final Session session;
  private final Scope scope;
  private final Operations operations;
  private final Quantities quantities;

  Expressions(Session session, Scope scope) {
    this.session = session;
    this.scope = scope;
    this.operations = new Operations(session);
    this.quantities = new Quantities(session, scope);
  }

  static boolean anyUnknown(List<Term> terms) {
    for (Term term : terms) {
      if (term.type().isUnknown()) {
        return true;
      }
    }
    return false;
  }

  List<Term> check(List<Expr> exprs) {
    List<Term> terms = new ArrayList<>(exprs.size());
    for (Expr expr : exprs) {
      terms.add(check(expr));
    }
    return terms;
  }

  Term check(Expr expr) {
    return operations.whole(factor(expr));
  }

  /** One condition, or a list of them if {@code listAllowed}. */
  Term condition(Expr expr, boolean listAllowed) {
    Term term = check(expr);
    if (term.type().isUnknown() || !operations.isCondition(term)) {
      return new Term.Invalid(expr.span());
    }
    return term.type().isList() && !listAllowed
        ? session.fail(Wording.wrongSort(term, "one condition"))
        : term;
  }

  /** One number, not a list. */
  Term number(Expr expr) {
    Term term = check(expr);
    return term.type().isUnknown() || term.type().isNumber()
        ? term
        : session.fail(Wording.wrongSort(term, "one number"));
  }

  private Term factor(Expr expr) {
    session.countNode(expr.span());
    return expr.accept(this);
  }

  @Override
  public Term visit(Expr.Numeral numeral) {
    return Quantities.literal(numeral.span(), numeral.digits(), numeral.value(), Unit.ONE);
  }

  @Override
  public Term visit(Expr.Sexagesimal angle) {
    return Quantities.sexagesimal(angle);
  }

  @Override
  public Term visit(Expr.Text text) {
    return new Term.Known(text.span(), Type.Simple.TEXT, text.value());
  }

  @Override
  public Term visit(Expr.Column column) {
    return new Members(session, scope, this).check(column);
  }

  @Override
  public Term visit(Expr.Group group) {
    return factor(group.inner());
  }

  @Override
  public Term visit(Expr.Not not) {
    Term operand = condition(not.operand(), true);
    return new Term.Not(not.span(), operand.type(), operand);
  }

  @Override
  public Term visit(Expr.Compare compare) {
    List<Term> operands = check(compare.operands());
    return anyUnknown(operands)
        ? new Term.Invalid(compare.span())
        : operations.compare(compare, operands);
  }

  @Override
  public Term visit(Expr.If choice) {
    Term condition = check(choice.condition());
    List<Term> parts =
        List.of(
            condition,
            branch(choice.then(), condition, true),
            branch(choice.otherwise(), condition, false));
    return anyUnknown(parts)
        ? new Term.Invalid(choice.span())
        : operations.choose(choice.span(), parts.get(0), parts.get(1), parts.get(2));
  }

  private Term branch(Expr expr, Term condition, boolean when) {
    int before = session.watches().count();
    Term term = check(expr);
    session.watches().guard(before, condition, when);
    return term;
  }

  @Override
  public Term visit(Expr.ListOf list) {
    List<Term> items = check(list.items());
    return anyUnknown(items) ? new Term.Invalid(list.span()) : operations.list(list.span(), items);
  }

  @Override
  public Term visit(Expr.Field field) {
    return new Members(session, scope, this).check(field);
  }

  @Override
  public Term visit(Expr.Call call) {
    return new Calls(session, scope, this).check(call);
  }

  @Override
  public Term visit(Expr.Range range) {
    return new Ranges(session, scope, this).check(range);
  }

  @Override
  public Term visit(Expr.Lookup lookup) {
    return new Members(session, scope, this).check(lookup);
  }

  @Override
  public Term visit(Expr.Name name) {
    Scope.Entry entry = scope.find(name.name());
    if (entry != null) {
      session.refer(name.span(), entry.span());
      if (entry.table() != null) {
        return new Term.WholeTable(name.span(), entry.table());
      }
      return entry.variable() == null
          ? new Term.Invalid(name.span())
          : new Term.Ref(name.span(), entry.variable());
    }
    if (name.name().equals("pi")) {
      return new Term.Constant(name.span(), "pi", Math.PI);
    }
    LibraryEntry table = scope.namespace().fromLibrary(name.name(), true);
    if (table == null) {
      return UnknownNames.variable(session, scope, name.span(), name.name());
    }
    session.refer(name.span(), ((Statement.TableDef) table.statement()).name().span());
    return new Term.WholeTable(name.span(), table.table());
  }

  @Override
  public Term visit(Expr.Binary expr) {
    VariablesInUnits runOn =
        expr.operator().isMultiplicative() ? quantities.runOn(expr.right()) : null;
    if (runOn != null && expr.operator() == Operator.DIVIDE) {
      return quantities.ambiguousDivisor(expr.right(), runOn);
    }
    if (runOn != null) {
      Expr head =
          new Expr.Binary(
              expr.span().to(runOn.quantity().span()),
              expr.operator(),
              expr.operatorSpan(),
              expr.left(),
              runOn.quantity());
      return product(runOn, head, expr);
    }
    Term special =
        expr.operator() == Operator.POWER ? exponential(expr) : quantities.scientific(expr);
    if (special != null) {
      return special;
    }
    boolean product = expr.operator().isMultiplicative();
    Term left = product ? factor(expr.left()) : check(expr.left());
    Term right = product ? factor(expr.right()) : check(expr.right());
    return left.type().isUnknown() || right.type().isUnknown()
        ? new Term.Invalid(expr.span())
        : operations.binary(expr, left, right);
  }

  private Term product(VariablesInUnits runOn, Expr head, Expr whole) {
    Expr product = runOn.product(head, whole.span().end(), session.diagnostics());
    return product == null ? new Term.Invalid(whole.span()) : factor(product);
  }

  /** {@code e^x} where {@code e} is Euler's number; null for any other power. */
  private @Nullable Term exponential(Expr.Binary power) {
    if (!(power.left() instanceof Expr.Name base) || !base.name().equals("e")) {
      return null;
    }
    double typed = plainNumber(power.right());
    boolean isVariable = scope.find("e") != null || scope.namespace().defines("e", true);
    // Formulas square and cube an eccentricity, which may have been forgotten.
    if (!Double.isNaN(typed) && (isVariable || typed == 2 || typed == 3 || typed == 4)) {
      return null;
    }
    if (scope.find("e") != null) {
      session.report(
          Problem.warning(
                  "shadowed-euler", base.span(), "`e` is your variable here, not Euler's number")
              .withHelp(
                  "for the exponential write `exp(...)`; to keep the variable, write `(e)^`"));
      return null;
    }
    if (scope.namespace().defines("e", true)) {
      session.report(
          Problem.warning(
                  "shadowed-euler",
                  base.span(),
                  "`e` is Euler's number here, but a variable further down")
              .withHelp("for the exponential write `exp(...)`"));
    }
    Term exponent = check(power.right());
    return exponent.type().isUnknown()
        ? exponent
        : new BuiltinCalls(session).check(power.span(), Builtin.EXP, List.of(exponent));
  }

  /** NaN unless the expression is only a number. */
  private static double plainNumber(Expr expr) {
    if (expr instanceof Expr.Group group) {
      return plainNumber(group.inner());
    }
    if (expr instanceof Expr.Negate negate) {
      return -plainNumber(negate.operand());
    }
    return expr instanceof Expr.Numeral numeral ? numeral.value() : Double.NaN;
  }

  @Override
  public Term visit(Expr.Negate expr) {
    VariablesInUnits runOn = quantities.runOn(expr.operand());
    if (runOn != null) {
      return product(
          runOn, new Expr.Negate(expr.span().to(runOn.quantity().span()), runOn.quantity()), expr);
    }
    Term operand = check(expr.operand());
    if (operand instanceof Term.Literal literal
        && !(expr.operand() instanceof Expr.Group)
        && !literal.digits().startsWith("-")) {
      return quantities.possible(Quantities.negated(expr.span(), literal));
    }
    return operand.type().isUnknown() ? operand : operations.negate(expr.span(), operand);
  }

  @Override
  public Term visit(Expr.WithUnit expr) {
    VariablesInUnits runOn = quantities.runOn(expr);
    if (runOn != null) {
      return product(runOn, runOn.quantity(), expr);
    }
    Unit unit = quantities.following(expr);
    Term operand = check(expr.operand());
    if (unit == null || operand.type().isUnknown()) {
      return new Term.Invalid(expr.span());
    }
    String exponent = Quantities.powerOfTen(expr.operand());
    if (exponent != null || (operand instanceof Term.Literal literal && literal.unit().isOne())) {
      String digits = operand instanceof Term.Literal literal ? literal.digits() : "1e" + exponent;
      return quantities.possible(
          Quantities.literal(expr.span(), digits, Double.parseDouble(digits), unit));
    }
    if (!operations.isNumeric(operand)) {
      return new Term.Invalid(expr.span());
    }
    Kind kind = operand.type().kind();
    if (kind == Kind.SWEPT_TURNS) {
      session.angles.asCount(operand);
    }
    boolean angular = unit.kind().isAngular() && kind.isAngle() && kind != Kind.SWEPT_TURNS;
    if (angular || !session.agree(operand.type().dimension(), Dimension.NONE)) {
      return session.fail(
          Problem.error(
                  angular ? Rotation.CONVERTED_TWICE : Wording.MISMATCH,
                  expr.unit().span(),
                  "`"
                      + expr.unit().text()
                      + "` follows "
                      + Wording.describe(operand.type().scalar())
                      + ", which has its unit already")
              .withHelp(
                  "to show it in this unit write `-> "
                      + expr.unit().text()
                      + "`; to multiply by a variable, write `*`"));
    }
    return new Term.WithUnit(
        expr.span(), Operations.shaped(Type.Quantity.of(unit), List.of(operand)), operand, unit);
  }

  @Override
  public Term visit(Expr.InUnit expr) {
    Unit unit = Quantities.read(session, expr.unit());
    Term operand = check(expr.operand());
    if (unit == null
        || operand.type().isUnknown()
        || !new Agreement(session)
            .fits(
                operand,
                unit,
                () ->
                    "`"
                        + unit.ascii()
                        + "` measures "
                        + Wording.describe(unit.dimension(), unit.kind()))) {
      return new Term.Invalid(expr.span());
    }
    return new Term.InUnit(
        expr.span(), Operations.shaped(Type.Quantity.NUMBER, List.of(operand)), operand, unit);
  }
}
