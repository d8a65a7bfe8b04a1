package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mdw.eval.Elements;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.syntax.Operator;
import mdw.units.Unit;
import mdw.working.notation.Amounts;
import mdw.working.notation.Ascii;
import mdw.working.notation.Notation;
import mdw.working.notation.Notations;
import org.jspecify.annotations.Nullable;

/** Tells how a list is made: by a formula for each row, or from the elements of other lists. */
final class ListWorking {

  private final Expander expander;
  private final Draft draft;
  private final Narration narration;

  ListWorking(Expander expander) {
    this.expander = expander;
    this.draft = expander.draft;
    this.narration = draft.narration;
  }

  /** An operand for the list or an abbreviation of one; or the list itself if it is spelt out. */
  Term expand(Term term, List<?> values, @Nullable String name) {
    Term.ListOf brackets = ElementTerms.brackets(term);
    if (brackets != null || (values.size() > 1 && ElementTerms.hasOnlyShortBrackets(term))) {
      return spelt(term, values, name);
    } else if (values.isEmpty()) {
      return define(name == null ? "" : name, term, values, List.of()).at(term);
    }
    return Elements.isElementwise(term) ? column(term, values, name) : gathered(term, values, name);
  }

  /** Any list as something that a formula can refer to. */
  Term named(Term list, @Nullable String wanted, @Nullable String label) {
    Object value = Objects.requireNonNull(expander.valueOf(list));
    boolean hasName =
        list instanceof Term.Ref || list instanceof Term.Cell || list instanceof Term.Field;
    String name = wanted == null || hasName ? null : draft.claim(wanted, value);
    if (name != null) {
      draft.prefer(name, new Draft.Wish(null, label, label));
    }
    Term expanded = expander.expand(list, name);
    if (Abbreviation.operandOf(expanded) != null) {
      return expanded;
    }
    String letter = name != null ? name : draft.claim("u", value);
    return isTyped(expanded)
        ? WorkedValue.of(narration, letter, expanded, list.type(), value, null, label)
            .operand()
            .at(list)
        : new Intermediates(draft).name(letter, expanded, value, label);
  }

  /** Whether the term is a list of plain figures or texts. */
  static boolean isTyped(Term term) {
    Term.ListOf brackets = ElementTerms.brackets(term);
    return brackets != null
        && brackets.items().stream()
            .allMatch(
                item ->
                    item instanceof Term.Literal
                        || (item instanceof Term.Known known && known.value() instanceof String));
  }

  /** Such as 10⁷. */
  private static boolean isPower(Term item) {
    return item instanceof Term.Binary power
        && power.operator() == Operator.POWER
        && Terms.children(power).stream().allMatch(Term.Literal.class::isInstance);
  }

  /** An element that has to be worked out gets a line of its own. */
  private Term spelt(Term term, List<?> values, @Nullable String name) {
    if (isTyped(term)) {
      return term instanceof Term.ListOf list ? OneUnit.of(list) : term;
    }
    ElementTerms elements =
        ElementTerms.brackets(term) == null ? new ElementTerms(expander, term) : null;
    List<Term> items = new ArrayList<>();
    for (int row = 0; row < values.size(); row++) {
      Term item =
          elements == null
              ? expander.expand(Elements.at(term, row, list -> false))
              : elements.expander(draft).expand(elements.at(row));
      boolean plain = DisplayUnits.own(item) != null || !item.type().isNumber() || isPower(item);
      String symbol = (name == null ? "u" : name) + "_" + (row + 1);
      items.add(plain ? item : new Intermediates(draft).name(symbol, item, values.get(row), null));
    }
    return new Term.ListOf(term.span(), term.type(), items);
  }

  private Term column(Term term, List<?> values, @Nullable String wanted) {
    ElementTerms elements = new ElementTerms(expander, term);
    if (values.size() == 1) {
      return single(elements, term, values, wanted);
    }
    List<ElementTerms.Sample> samples = new ArrayList<>();
    for (int row = 0; row < Math.min(values.size(), Amounts.LONGEST_LIST); row++) {
      samples.add(elements.sample(row, wanted));
    }
    ElementTerms.Sample first = samples.get(0);
    draft.takeMethods(first.draft());
    boolean alike = ElementTerms.areAlike(samples);
    Notation formula = alike ? first.formula() : elements.choice();
    String name = wanted != null ? wanted : alike ? "" : draft.claim(symbolOf(term), values);
    List<Term> lenders = samples.stream().map(ElementTerms.Sample::term).toList();
    Operand list = define(name, term, values, lenders);
    if (lenders.stream().allMatch(WorkedValue::isSumOfExactValues)) {
      list = withExactDigits(list, values);
    }
    Term column =
        name.isEmpty() ? Abbreviation.of(term, first.formula(), list.at(term)) : list.at(term);
    Operand earlier = printedBefore(list, first.method());
    if (earlier != null) {
      return earlier.at(term);
    }
    if (formula != null && !name.isEmpty()) {
      draft.define(list, List.of(formula), draft.wish(name).aside());
    }
    draft
        .tabulation(values.size())
        .add(
            column,
            new Tabulation.Method(elements, samples, formula != null, draft.wish(name).aside()));
    return column;
  }

  /** Limits of size keep all their digits, as a single one does. */
  private static Operand withExactDigits(Operand list, List<?> values) {
    List<Notation> items = new ArrayList<>();
    for (Object value : values) {
      String digits = value instanceof Double si ? Amounts.exactDigits(si, list.unit()) : null;
      if (digits == null || values.size() > Amounts.LONGEST_LIST) {
        return list;
      }
      items.add(new Notation.Amount(digits, Unit.ONE));
    }
    return list.shownAs(Notations.withUnit(new Notation.Items(items), list.unit()));
  }

  /** A list of one element is worked like any number. */
  private Term single(ElementTerms elements, Term term, List<?> values, @Nullable String wanted) {
    Term expanded = elements.expander(draft).expand(elements.at(0), wanted);
    String name = wanted != null ? wanted : draft.claim(symbolOf(term), values);
    Operand list = define(name, term, values, List.of(expanded));
    WorkedValue worked =
        WorkedValue.of(
            narration, name, expanded, expanded.type(), values.get(0), list.unit(), null);
    draft.define(list, worked.sides(narration.settings), draft.wish(name).aside());
    return list.at(term);
  }

  /** A list that is joined, sorted, selected or summed up from others. */
  private Term gathered(Term term, List<?> values, @Nullable String wanted) {
    ListWording wording = new ListWording(expander, term);
    String name = wanted != null ? wanted : draft.claim(wording.symbol(), values);
    Operand list = define(name, term, values, wording.lenders);
    Operand earlier = printedBefore(list, Sentences.plain(wording.sentence()));
    if (earlier != null) {
      return earlier.at(term);
    }
    draft.remark(wording.sentence());
    draft.define(list, List.of(WorkedValue.definition(list).value()), draft.wish(name).aside());
    return list.at(term);
  }

  /** The same list, if a formula has worked it out before in the same way. */
  private @Nullable Operand printedBefore(Operand list, String method) {
    if (!narration.settings.abridges()
        || expander.bindings == draft.bindings
        || draft.isReserved(list.symbol().name())
        || list.symbol().name().isEmpty()) {
      return null;
    }
    String working =
        list.symbol().name() + "=" + method + "=" + Ascii.of(WorkedValue.definition(list).value());
    Operand earlier = narration.printedBefore(working);
    if (earlier != null && Draft.isSame(earlier.value(), list.value())) {
      return earlier;
    }
    narration.notePrinted(working, list);
    return null;
  }

  private Operand define(String name, Term term, List<?> values, List<Term> lenders) {
    Draft.Wish wish = draft.wish(name);
    Unit declared = StepWorking.declaredUnit(term);
    Unit unit = wish.unit();
    if (unit == null) {
      Unit chosen = DisplayUnits.choose(narration.settings, term.type(), values, lenders, declared);
      unit = Objects.requireNonNullElse(draft.tabulatedUnit(chosen), chosen);
    }
    return WorkedValue.define(narration, name, values, unit, null, wish.label());
  }

  private static String symbolOf(Term term) {
    return term instanceof Term.Invoke call ? FunctionWorking.symbolOf(call.routine()) : "u";
  }
}
