package mdw.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import mdw.program.Action;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.source.Span;
import mdw.syntax.Expr;
import mdw.syntax.Identifier;
import mdw.syntax.Operator;
import mdw.syntax.Statement;
import mdw.units.Dimension;
import mdw.units.Kind;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** Checks a {@code solve}: first to learn the unknowns' dimensions, then in earnest. */
final class SolveCheck {
  private static final int MOST_UNKNOWNS = 50;

  private final Session session;
  private final Scope scope;
  private final Steps steps;

  SolveCheck(Session session, Scope scope, Steps steps) {
    this.session = session;
    this.scope = scope;
    this.steps = steps;
  }

  Action.@Nullable Solve check(Statement.Solve solve) {
    if (solve.unknowns().size() > MOST_UNKNOWNS) {
      throw new InputException(
          Problem.error(
                  "limit-exceeded",
                  solve.span(),
                  "a system can have up to " + MOST_UNKNOWNS + " unknowns")
              .withHelp("solve it in parts"));
    }
    List<Type> types =
        new SolvedTemperatures(
                session,
                tried ->
                    checkLines(
                        solve, trialScope(solve, tried), new ArrayList<>(), new ArrayList<>()))
            .settle(infer(solve), solve.finish().unit() != null);
    Scope inner = scope.inner();
    List<Variable> variables = new ArrayList<>();
    Action.Finish finish = null;
    boolean sound = true;
    for (int i = 0; i < types.size(); i++) {
      Identifier name = solve.unknowns().get(i);
      Term standIn = new Term.Known(name.span(), types.get(i), 0.0);
      finish = steps.finish(standIn, solve.finish());
      Variable variable =
          steps.variable(
              name,
              standIn,
              finish == null || types.size() == 1
                  ? finish
                  : new Action.Finish(null, null, null, 0));
      sound &=
          Declarations.isFree(session, scope, name) && Declarations.isFree(session, inner, name);
      inner.put(variable.calculated());
      variables.add(variable);
    }
    List<Action.Equation> equations = new ArrayList<>();
    List<Term> conditions = new ArrayList<>();
    Problems found = new Problems();
    sound =
        session.reportingTo(found, () -> checkLines(solve, inner, equations, conditions))
            && sound
            && isSquare(solve, variables, equations);
    boolean pure = sound && finish != null && isNoAngle(variables, finish, equations, conditions);
    if (pure && finish != null) {
      variables.get(0).takeAsPureNumber();
      finish = new Action.Finish(Unit.ONE, null, finish.label(), finish.marks());
    }
    // Nobody means degrees by the 30 of `cos(x)*cosh(x) = 1 where x < 30`.
    for (Problem problem : found.list()) {
      if (!pure || !problem.code().equals(AngleRules.WITHOUT_UNIT)) {
        session.report(problem);
      }
    }
    for (Variable variable : variables) {
      scope.put(
          sound
              ? variable
              : scope.allocate(
                  new Identifier(variable.span(), variable.name()),
                  Type.Simple.UNKNOWN,
                  null,
                  null));
    }
    return sound && finish != null
        ? new Action.Solve(
            solve.span(), solve.pick(), variables, equations, conditions, finish, solve.hidden())
        : null;
  }

  /** Whether the one unknown would be shown in degrees only for standing in a sine. */
  private static boolean isNoAngle(
      List<Variable> variables,
      Action.Finish finish,
      List<Action.Equation> equations,
      List<Term> conditions) {
    return variables.size() == 1
        && variables.get(0).type().kind() == Kind.ANGLE
        && finish.unit() == null
        && finish.say() == null
        && AngleEvidence.isPureNumber(variables.get(0), equations.get(0), conditions);
  }

  private boolean checkLines(
      Statement.Solve solve, Scope inner, List<Action.Equation> equations, List<Term> conditions) {
    Expressions expressions = new Expressions(session, inner);
    for (Expr.Compare line : solve.equations()) {
      Term left = expressions.number(line.operands().get(0));
      Term right = expressions.number(line.operands().get(1));
      if (!Expressions.anyUnknown(List.of(left, right))
          && new Operations(session)
              .comparable(left, Operator.EQUAL, right, line.operatorSpans().get(0))) {
        equations.add(new Action.Equation(line.span(), left, right));
      }
    }
    for (Expr condition : solve.conditions()) {
      conditions.add(expressions.condition(condition, false));
    }
    return equations.size() == solve.equations().size() && !Expressions.anyUnknown(conditions);
  }

  private List<Type> infer(Statement.Solve solve) {
    Inference inference = new Inference(solve.unknowns().size(), session.inference());
    List<Type> placeholders = new ArrayList<>();
    for (int i = 0; i < solve.unknowns().size(); i++) {
      placeholders.add(new Type.Quantity(inference.placeholder(i), Kind.PLAIN));
    }
    Scope trial = trialScope(solve, placeholders);
    List<Action.Equation> equations = new ArrayList<>();
    Unit unit =
        solve.finish().unit() == null ? null : Quantities.read(session, solve.finish().unit());
    Problems found =
        session.inferring(
            inference,
            () -> {
              checkLines(solve, trial, equations, new ArrayList<>());
              Statement.Say say = solve.finish().say();
              Term choice =
                  say == null
                      ? null
                      : Members.asSeries(new Expressions(session, trial).check(say.choice()));
              if (unit != null) {
                inference.equate(inference.placeholder(0), unit.dimension());
              } else if (choice != null && choice.type().scalar() instanceof Type.Quantity size) {
                inference.equate(inference.placeholder(0), size.dimension());
                inference.hint(inference.placeholder(0), size.kind());
              }
            });
    // Lines that failed leave the dimensions open; their errors are all that can be told.
    boolean settled = equations.size() == solve.equations().size();
    List<Type> types = new ArrayList<>();
    for (int i = 0; i < solve.unknowns().size(); i++) {
      types.add(settled ? type(inference, i, unit, equations) : Type.Simple.UNKNOWN);
    }
    if (!settled) {
      found.list().forEach(session::report);
    }
    return types;
  }

  private Scope trialScope(Statement.Solve solve, List<Type> types) {
    Scope trial = scope.scratch();
    for (int i = 0; i < types.size(); i++) {
      trial.put(trial.allocate(solve.unknowns().get(i), types.get(i), null, null));
    }
    return trial;
  }

  private static Type type(
      Inference inference, int unknown, @Nullable Unit unit, List<Action.Equation> equations) {
    Dimension dimension = inference.dimension(unknown);
    Kind hinted = inference.kind(unknown);
    Kind kind = hinted;
    if (dimension.equals(Dimension.TEMPERATURE)) {
      kind = unit != null ? unit.kind() : hinted == Kind.PLAIN ? Kind.TEMPERATURE_INTERVAL : hinted;
    } else if (dimension.equals(Dimension.RATE) && hinted == Kind.PLAIN) {
      Dimension rate = inference.placeholder(unknown);
      kind =
          unit == null && countsTurns(rate, equations) ? Kind.TURN_RATE : rateKind(rate, equations);
    }
    if (kind == Kind.PLAIN && unit != null && unit.dimension().equals(dimension)) {
      kind = unit.kind();
    }
    return new Type.Quantity(dimension, kind);
  }

  /** A rate is like the other rates in its equations, unless π or a turn converts between them. */
  private static Kind rateKind(Dimension unknown, List<Action.Equation> equations) {
    for (Action.Equation equation : equations) {
      if (balancesTurns(unknown, equation.left(), equation.right())
          || balancesTurns(unknown, equation.right(), equation.left())) {
        return Kind.ANGULAR_SPEED;
      }
    }
    if (any(equations, term -> term instanceof Term.Constant || term.type().kind() == Kind.TURNS)) {
      return Kind.PLAIN;
    }
    if (any(equations, term -> term.type().kind() == Kind.FREQUENCY)) {
      return Kind.FREQUENCY;
    }
    boolean transmits =
        any(equations, term -> term.type().dimension().equals(Dimension.POWER))
            && any(equations, term -> term.type().dimension().equals(Dimension.MOMENT));
    return transmits || any(equations, term -> term.type().kind() == Kind.ANGULAR_SPEED)
        ? Kind.ANGULAR_SPEED
        : Kind.PLAIN;
  }

  /** Whether only the unknown can match a count of turns, as in {@code N*t = 100 rev}. */
  private static boolean balancesTurns(Dimension unknown, Term side, Term otherSide) {
    Factors own = new Factors(side);
    Factors other = new Factors(otherSide);
    Factors.Factor rate = own.withDimension(unknown);
    return rate != null && other.radians() - own.radians() == rate.power();
  }

  /** Whether the unknown stands as in {@code pi*D*n} or {@code 2*pi*n*T}: turns a second. */
  private static boolean countsTurns(Dimension unknown, List<Action.Equation> equations) {
    for (Action.Equation equation : equations) {
      for (Term side : List.of(equation.left(), equation.right())) {
        Factors factors = new Factors(side);
        Factors.Factor rate = factors.withDimension(unknown);
        if (rate != null
            && rate.power() == 1
            && factors.pi == 1
            && factors.radians() == 0
            && factors.dimensional.size() == 2) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean any(List<Action.Equation> equations, Predicate<Term> test) {
    for (Action.Equation equation : equations) {
      if (Terms.any(equation.left(), test) || Terms.any(equation.right(), test)) {
        return true;
      }
    }
    return false;
  }

  private boolean isSquare(
      Statement.Solve solve, List<Variable> variables, List<Action.Equation> equations) {
    Span head =
        solve.unknowns().get(0).span().to(solve.unknowns().get(variables.size() - 1).span());
    if (equations.size() != variables.size()) {
      boolean few = equations.size() < variables.size();
      session.report(
          Problem.error(
                  few ? "underdetermined" : "overdetermined",
                  head,
                  "there "
                      + (variables.size() == 1
                          ? "is 1 unknown"
                          : "are " + variables.size() + " unknowns")
                      + " but "
                      + equations.size()
                      + (equations.size() == 1 ? " equation" : " equations"))
              .withHelp(
                  few
                      ? "add an equation for each further unknown"
                      : "keep one equation for each unknown, and `check` the others afterwards"));
      return false;
    }
    for (Variable variable : variables) {
      if (!any(
          equations,
          term -> term instanceof Term.Ref ref && ref.variable() == variable.calculated())) {
        session.report(
            Problem.error(
                    "underdetermined",
                    variable.span(),
                    "`" + variable.name() + "` stands in no equation")
                .withHelp("check its spelling, or take it off the list of unknowns"));
        return false;
      }
    }
    return true;
  }
}
