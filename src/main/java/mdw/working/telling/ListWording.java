package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import mdw.eval.Elements;
import mdw.program.Term;
import mdw.working.notation.Notation;

/** Says in words how a list is gathered from others: "From t, as running totals:". */
final class ListWording {
  /** The terms that the list may take its unit from. */
  final List<Term> lenders = new ArrayList<>();

  private final Expander expander;
  private final List<Object> parts = new ArrayList<>(List.of("From "));

  ListWording(Expander expander, Term list) {
    this.expander = expander;
    describe(list);
    parts.add(":");
  }

  Object[] sentence() {
    return parts.toArray();
  }

  /** The first name that it mentions, for a list that has none of its own. */
  String symbol() {
    for (Object part : parts) {
      if (part instanceof Notation.Symbol symbol && !symbol.name().contains(".")) {
        return symbol.name();
      }
    }
    return "u";
  }

  private void describe(Term term) {
    if (!(term instanceof Term.Apply call)
        || !term.type().isList()
        || Elements.isElementwise(term)) {
      mention(term);
      return;
    }
    List<Term> arguments = call.arguments();
    Term first = arguments.get(0);
    switch (call.function()) {
      case JOIN -> join(arguments);
      case SORT -> add(first, ", in rising order");
      case RUNNING_SUM -> add(first, ", as running totals");
      case SELECT -> add(first, " where ", arguments.get(1));
      case SEQUENCE -> add(first, " to ", arguments.get(1), ", evenly spaced");
      case MATCH -> add("the parts of ", first);
      default -> mention(term);
    }
  }

  private void add(Object... items) {
    for (Object item : items) {
      if (item instanceof Term term) {
        describe(term);
      } else {
        parts.add(item);
      }
    }
  }

  private void join(List<Term> lists) {
    String separator = "";
    for (Term list : lists) {
      if (!(expander.valueOf(list) instanceof List<?> values && values.isEmpty())) {
        add(separator, list);
        separator = ", then ";
      }
    }
  }

  private void mention(Term term) {
    Term expanded = null;
    if (Elements.isElementwise(term) && ElementTerms.brackets(term) == null) {
      ElementTerms elements = new ElementTerms(expander, term);
      ElementTerms.Sample sample =
          elements.size() > 0 && !elements.inputs.isEmpty() ? elements.sample(0, null) : null;
      expanded = sample != null && sample.isAlone() ? sample.term() : null;
    }
    if (expanded == null) {
      expanded =
          term.type().isList()
              ? new ListWorking(expander).named(term, null, null)
              : expander.expand(term);
    }
    lenders.add(expanded);
    parts.add(Typesetter.formula(expanded, expander.draft.narration.settings));
  }
}
