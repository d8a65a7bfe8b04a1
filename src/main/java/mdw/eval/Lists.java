package mdw.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import mdw.program.Term;
import mdw.program.Terms;
import org.jspecify.annotations.Nullable;

/** Takes terms through lists element by element. */
final class Lists {
  private static final int LONGEST = 100_000;

  private final Evaluator evaluator;
  private final Journal journal;

  Lists(Evaluator evaluator, Journal journal) {
    this.evaluator = evaluator;
    this.journal = journal;
  }

  static void admit(double length, Term term, Journal journal) {
    if (length > LONGEST) {
      throw journal.limit(
          term.span(), "a list can have up to " + LONGEST + " elements", "use fewer");
    }
    journal.spend(4 * (int) length, term.span());
  }

  static void requireLength(Term term, int one, int other) {
    if (one != other) {
      throw new Fault(
          "length-mismatch",
          term.span(),
          () -> "these lists differ in length: " + one + " and " + other,
          () -> "lists go element by element, so each needs the same count");
    }
  }

  static double[] numbers(List<?> list) {
    double[] numbers = new double[list.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = (Double) list.get(i);
    }
    return numbers;
  }

  static boolean allHold(Object conditions) {
    return conditions instanceof List<?> list ? !list.contains(false) : (Boolean) conditions;
  }

  /** Whether the term's list comes from doing the same to each element of its operands. */
  static boolean isElementwise(Term term) {
    return term.type().isList() && term.accept(ElementwiseKinds.INSTANCE);
  }

  static boolean spreads(Term term, int position, Term operand) {
    if (!operand.type().isList()) {
      return false;
    } else if (term instanceof Term.Apply apply) {
      return Functions.spreads(apply, position);
    }
    return !(term instanceof Term.Invoke call)
        || !call.routine().given().get(position).type().isList();
  }

  /**
   * The value of a term. Elements that {@code wanted} leaves out are not calculated, so that {@code
   * if x > 0 then sqrt(x) else 0} works on a list.
   */
  Object value(Term term, Frame frame, boolean @Nullable [] wanted) {
    if (!isElementwise(term)) {
      return evaluator.value(term, frame);
    }
    if (term instanceof Term.If choice) {
      return choose(choice, frame, wanted);
    }
    List<Term> operands = Terms.children(term);
    List<Object> values = new ArrayList<>(operands.size());
    boolean[] spread = new boolean[operands.size()];
    int length = wanted == null ? -1 : wanted.length;
    for (int i = 0; i < spread.length; i++) {
      spread[i] = spreads(term, i, operands.get(i));
      values.add(value(operands.get(i), frame, spread[i] ? wanted : null));
      if (spread[i]) {
        int size = ((List<?>) values.get(i)).size();
        requireLength(term, length < 0 ? size : length, size);
        length = size;
      }
    }
    admit(length, term, journal);
    List<Object> results = new ArrayList<>(length);
    List<Object> element = new ArrayList<>(values);
    for (int at = 0; at < length; at++) {
      boolean skipped = wanted != null && !wanted[at];
      for (int i = 0; i < spread.length && !skipped; i++) {
        if (spread[i]) {
          element.set(i, ((List<?>) values.get(i)).get(at));
        }
      }
      results.add(skipped ? false : evaluator.apply(term, element));
    }
    return results;
  }

  private Object choose(Term.If choice, Frame frame, boolean @Nullable [] wanted) {
    Object condition = value(choice.condition(), frame, wanted);
    if (!(condition instanceof List<?> conditions)) {
      Term branch = (Boolean) condition ? choice.then() : choice.otherwise();
      if (branch.type().isList()) {
        return value(branch, frame, wanted);
      }
      // One value stands for each element of the other branch, of which only the length is needed.
      Term other = branch == choice.then() ? choice.otherwise() : choice.then();
      return Collections.nCopies(
          wanted != null ? wanted.length : length(other, frame), evaluator.value(branch, frame));
    }
    int length = conditions.size();
    requireLength(choice, wanted == null ? length : wanted.length, length);
    admit(length, choice, journal);
    List<Object> results = new ArrayList<>(Collections.nCopies(length, false));
    for (boolean side : new boolean[] {true, false}) {
      boolean[] taken = new boolean[length];
      boolean any = false;
      for (int at = 0; at < length; at++) {
        taken[at] = (wanted == null || wanted[at]) && conditions.get(at).equals(side);
        any |= taken[at];
      }
      Term branch = side ? choice.then() : choice.otherwise();
      Object values =
          any || branch.type().isList() ? branchValues(branch, frame, taken, any) : false;
      for (int at = 0; at < length; at++) {
        if (taken[at]) {
          results.set(at, values instanceof List<?> list ? list.get(at) : values);
        }
      }
    }
    return results;
  }

  private Object branchValues(Term branch, Frame frame, boolean[] taken, boolean any) {
    if (!any) {
      requireLength(branch, taken.length, length(branch, frame));
      return false;
    }
    Object values = value(branch, frame, taken);
    if (values instanceof List<?> list) {
      requireLength(branch, taken.length, list.size());
    }
    return values;
  }

  /** The length of a list, found without working out its elements. */
  private int length(Term term, Frame frame) {
    if (isElementwise(term)) {
      List<Term> operands = Terms.children(term);
      for (int i = 0; i < operands.size(); i++) {
        if (spreads(term, i, operands.get(i))) {
          return length(operands.get(i), frame);
        }
      }
    }
    return ((List<?>) evaluator.value(term, frame)).size();
  }
}
