package mdw.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import mdw.eval.Run;
import mdw.eval.Verdict;
import mdw.program.Action;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.render.Unicode;
import mdw.working.document.Ledger;
import org.jspecify.annotations.Nullable;

/**
 * How a check or an expectation came out, with what is needed to know it again in another version.
 *
 * @param owner the step whose call made it; empty for one on the sheet itself
 * @param condition as typed
 * @param subjects the operands of the condition
 * @param comparison the values
 */
record CheckOutcome(
    String owner,
    @Nullable String label,
    String condition,
    Shape shape,
    List<Shape> subjects,
    String comparison,
    Verdict verdict) {

  static List<CheckOutcome> checks(Run run, Ledger ledger) {
    ShapeReader shapes = new ShapeReader(run);
    return outcomes(
        run,
        ledger.checks(),
        Action.Check.class,
        (owner, verdict, action, entry) ->
            new CheckOutcome(
                owner,
                action.label(),
                (action.erratum() ? "erratum " : "") + Formulas.typed(action.condition().span()),
                shapes.of("erratum " + action.erratum(), List.of(action.condition())),
                Terms.children(action.condition()).stream().map(shapes::of).toList(),
                Unicode.of(entry.comparison()) + ", " + entry.verdict().words(),
                verdict));
  }

  static List<CheckOutcome> expectations(Run run, Ledger ledger) {
    ShapeReader shapes = new ShapeReader(run);
    return outcomes(
        run,
        ledger.expectations(),
        Action.Expect.class,
        (owner, verdict, action, entry) -> {
          List<Term> terms = new ArrayList<>(List.of(action.actual(), action.expected()));
          String condition =
              (entry.erratum() ? "erratum " : "")
                  + Formulas.typed(action.actual().span())
                  + " = "
                  + Formulas.typed(action.expected().span());
          if (action.within() != null) {
            terms.add(action.within());
            condition += " within " + Formulas.typed(action.within().span());
          }
          return new CheckOutcome(
              owner,
              action.label(),
              condition,
              shapes.of(action.claim().name(), terms),
              List.of(shapes.of(action.actual())),
              Unicode.of(entry.actual()) + (verdict.holds() ? ", agrees" : ", differs"),
              verdict);
        });
  }

  private interface Maker<A, E> {
    CheckOutcome make(String owner, Verdict verdict, A action, E entry);
  }

  /** The ledger has an entry for each verdict, in the same order. */
  private static <A extends Action, E> List<CheckOutcome> outcomes(
      Run run, List<E> entries, Class<A> type, Maker<A, E> maker) {

    List<CheckOutcome> outcomes = new ArrayList<>();
    for (Action action : Action.flattened(run.program().actions())) {
      String owner = action instanceof Action.Defining step ? step.variables().get(0).name() : "";
      for (Verdict verdict : run.remarks(action).verdicts()) {
        if (type.isInstance(verdict.action())) {
          E entry = entries.get(outcomes.size());
          outcomes.add(maker.make(owner, verdict, type.cast(verdict.action()), entry));
        }
      }
    }
    return outcomes;
  }

  /** Pairs by what they say, from the surest likeness down, and never by their lines. */
  static List<Pair<CheckOutcome>> match(List<CheckOutcome> old, List<CheckOutcome> now) {
    List<Function<CheckOutcome, @Nullable String>> keys =
        List.of(
            it -> it.within(it.label + "\n" + it.shape.key()),
            it -> it.within(it.shape.key()),
            it -> it.within(it.label == null ? null : it.label + "\n" + it.subject(0)),
            it -> it.within(it.label),
            it -> it.within(it.shape.outline()),
            it -> it.label + "\n" + it.shape.key(),
            it -> it.within(it.subject(0)),
            it -> it.label == null ? it.within(it.subject(1)) : null);
    return Pair.match(old, now, keys);
  }

  private @Nullable String within(@Nullable String key) {
    return key == null ? null : owner + "\n" + key;
  }

  /** A bare figure is no mark to know a check by. */
  private @Nullable String subject(int index) {
    return index < subjects.size() && subjects.get(index).outline().contains("$")
        ? subjects.get(index).key()
        : null;
  }

  String title() {
    return (label == null || verdict.isErratum() ? condition : label)
        + (owner.isEmpty() ? "" : " (" + owner + ")");
  }
}
