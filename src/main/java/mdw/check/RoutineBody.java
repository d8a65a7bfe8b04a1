package mdw.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mdw.program.Action;
import mdw.program.Routine;
import mdw.program.Term;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.source.Problem;
import mdw.syntax.Expr;
import mdw.syntax.Statement;
import mdw.syntax.UnitText;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** Checks the parameters, statements and result of one formula. */
final class RoutineBody {
  private final Session session;
  private final Namespace.Formula formula;
  private final Statement.Def definition;
  private final Scope scope;
  private final List<Variable> given = new ArrayList<>();
  private final List<Action> body = new ArrayList<>();

  RoutineBody(Session session, Namespace.Formula formula) {
    this.session = session;
    this.formula = formula;
    this.definition = formula.definition();
    this.scope = formula.home().forCall(formula.visible(), formula.horizon());
  }

  /**
   * Null where the result is unknown.
   *
   * @param types of the parameters that the caller supplies
   * @param defining whether to check every default too
   */
  @Nullable Routine check(Map<String, Type> types, boolean defining) {
    for (Statement.Parameter parameter : definition.parameters()) {
      declare(parameter, types.get(parameter.name().name()), defining);
    }
    Unit unit = Parameters.unit(session, definition.result());
    List<Statement> statements = new ArrayList<>();
    for (Statement statement : definition.body()) {
      boolean description = statement instanceof Statement.Prose && statements.isEmpty();
      boolean example =
          statement instanceof Statement.Expect expect && expect.claim() == Statement.Claim.EXAMPLE;
      boolean provenance =
          statement instanceof Statement.Citation || statement instanceof Statement.Reference;
      if (!description && !example && !provenance) {
        statements.add(statement);
      }
    }
    Statements checker = new Statements(session, scope);
    body.addAll(checker.check(statements));
    Type type = checker.isWhole() ? resultType(unit) : Type.Simple.UNKNOWN;
    return type.isUnknown()
        ? null
        : new Routine(
            definition,
            given,
            body,
            session.watches().list(),
            scope.slots().count(),
            type,
            unit,
            formula.inLibrary());
  }

  private void declare(Statement.Parameter parameter, @Nullable Type supplied, boolean defining) {
    Expr fallback = parameter.fallback();
    Term value = null;
    if (fallback != null && (supplied == null || defining)) {
      value =
          Parameters.pass(
              session, definition, parameter, new Expressions(session, scope).check(fallback));
      if (parameter.unit() != null && !parameter.list() && value.type().isList()) {
        value = session.fail(Wording.wrongSort(value, "one value"));
      }
    }
    Type type = supplied;
    if (type == null) {
      type =
          value != null && (parameter.unit() == null || value.type().isUnknown())
              ? value.type()
              : Parameters.type(session, parameter);
    }
    Variable variable =
        scope.allocate(
            parameter.name(), type, Parameters.unit(session, parameter.unit()), parameter.label());
    if (Declarations.isFree(session, scope, parameter.name())) {
      scope.put(variable);
    }
    if (supplied != null) {
      given.add(variable);
    } else if (value != null) {
      body.add(
          new Action.Step(
              value.span(),
              Statement.Role.ASSUMED,
              variable,
              value,
              new Action.Finish(null, null, parameter.label(), 0),
              false));
    }
  }

  private Type resultType(@Nullable Unit unit) {
    List<Variable> answers = new ArrayList<>();
    Action.Defining last = null;
    for (Action action : body) {
      if (action instanceof Action.Answer answer) {
        for (Term value : answer.values()) {
          if (!(value instanceof Term.Ref ref) || ref.variable().isGlobal()) {
            return session
                .fail(
                    Problem.error(
                            "type-mismatch",
                            value.span(),
                            "the answers of a procedure must be its own steps")
                        .withHelp(
                            "give this value a name in a step above, and answer with that name"))
                .type();
          }
          answers.add(ref.variable());
        }
      } else if (action instanceof Action.Defining defining && !isDefault(defining)) {
        last = defining;
      }
    }
    UnitText result = definition.result();
    if (!answers.isEmpty()) {
      return result == null
          ? new Type.Fields(List.copyOf(answers))
          : session
              .fail(
                  Problem.error(
                          "type-mismatch",
                          result.span(),
                          "a procedure gives a record, which has no one unit")
                      .withHelp("drop the unit, or drop `answer` to make the last step the value"))
              .type();
    }
    if (last == null || last.variables().size() > 1) {
      return session
          .fail(
              Problem.error(
                      "no-result",
                      definition.name().span(),
                      "`" + definition.name().name() + "` has no one last step to be its value")
                  .withHelp("end it with a step such as `y = ...`, or with `answer a, b`"))
          .type();
    }
    return declared(
        new Term.Ref(
            last instanceof Action.Step step ? step.value().span() : last.span(),
            last.variables().get(0)),
        unit);
  }

  private boolean isDefault(Action.Defining action) {
    for (Statement.Parameter parameter : definition.parameters()) {
      if (parameter.name().name().equals(action.variables().get(0).name())) {
        return true;
      }
    }
    return false;
  }

  private Type declared(Term result, @Nullable Unit unit) {
    if (Parameters.isText(definition.result()) && result.type().scalar() != Type.Simple.TEXT) {
      return session.fail(Wording.wrongSort(result, "a text")).type();
    }
    if (unit == null) {
      return result.type();
    }
    if (!new Agreement(session)
        .gives(
            result,
            unit,
            () ->
                "`"
                    + definition.name().name()
                    + "` is declared to give "
                    + Wording.describe(unit.dimension(), unit.kind()))) {
      return Type.Simple.UNKNOWN;
    }
    return Steps.converted(result.type(), unit);
  }
}
