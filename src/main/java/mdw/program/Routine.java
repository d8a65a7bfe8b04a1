package mdw.program;

import java.util.ArrayList;
import java.util.List;
import mdw.syntax.Statement;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** A {@code def} checked for one set of argument types. Compared by identity. */
public final class Routine {
  private final Statement.Def definition;
  private final List<Variable> given;
  private final List<Action> body;
  private final List<Watch> watches;
  private final Action.@Nullable Defining last;
  private final int slots;
  private final Type type;
  private final @Nullable Unit unit;
  private final boolean inLibrary;
  private final List<String> references = new ArrayList<>();

  public Routine(
      Statement.Def definition,
      List<Variable> given,
      List<Action> body,
      List<Watch> watches,
      int slots,
      Type type,
      @Nullable Unit unit,
      boolean inLibrary) {
    this.definition = definition;
    this.given = given;
    this.body = body;
    this.watches = watches;
    this.last = lastStep(body);
    this.slots = slots;
    this.type = type;
    this.unit = unit;
    this.inLibrary = inLibrary;
    for (Statement statement : definition.body()) {
      if (statement instanceof Statement.Reference reference) {
        references.add(reference.text());
      }
    }
  }

  /**
   * The formula for one of this routine's own values.
   *
   * @param parameters those of {@link #given()} that the steps need
   * @param steps those of the body that lead to the value
   */
  public Routine part(Variable value, List<Variable> parameters, List<Action> steps) {
    List<Action> actions = new ArrayList<>(steps);
    actions.add(
        new Action.Step(
            value.span(),
            Statement.Role.STEP,
            new Variable(value.name(), value.span(), value.type(), slots, false, null, null),
            new Term.Ref(value.span(), value),
            new Action.Finish(null, null, null, 0),
            false));
    return new Routine(
        definition,
        parameters,
        actions,
        List.of(),
        slots + 1,
        value.type(),
        value.unit(),
        inLibrary);
  }

  public List<Watch> watches() {
    return watches;
  }

  public String name() {
    return definition.name().name();
  }

  public Statement.Def definition() {
    return definition;
  }

  /** The parameters that the caller supplies. */
  public List<Variable> given() {
    return given;
  }

  /** Starts with an assumed step for each parameter left to its default. */
  public List<Action> body() {
    return body;
  }

  public int slots() {
    return slots;
  }

  public Type type() {
    return type;
  }

  /** The unit declared for the result. */
  public @Nullable Unit unit() {
    return unit;
  }

  public boolean inLibrary() {
    return inLibrary;
  }

  /** The step whose value is the formula's; null for a procedure. */
  public Action.@Nullable Defining last() {
    return last;
  }

  private static Action.@Nullable Defining lastStep(List<Action> body) {
    Action.Defining last = null;
    for (Action action : body) {
      if (action instanceof Action.Answer) {
        return null;
      }
      if (action instanceof Action.Defining defining) {
        last = defining;
      }
    }
    return last;
  }

  public boolean isProcedure() {
    return last() == null;
  }

  /** The name of its method, from {@code source}. */
  public @Nullable String citation() {
    for (Statement statement : definition.body()) {
      if (statement instanceof Statement.Citation citation) {
        return citation.text();
      }
    }
    return null;
  }

  /** Where a checker can look it up, from its {@code reference} lines. */
  public List<String> references() {
    return references;
  }
}
