package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mdw.eval.Figures;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Type;
import mdw.syntax.Operator;
import mdw.units.Kind;
import mdw.units.Rational;
import mdw.units.Unit;
import mdw.working.notation.Ascii;
import mdw.working.notation.Notation;
import mdw.working.notation.Notations;
import org.jspecify.annotations.Nullable;

/** Writes the functions that make one value of a list as a person would: Σ F·a, x̄, a count. */
final class ListReductions {
  private static final int LARGEST_WRITTEN_SUM = 120;

  private final Expander expander;
  private final Draft draft;
  private final Settings settings;
  private final Term.Apply call;
  private final Term list;

  ListReductions(Expander expander, Term.Apply call) {
    this.expander = expander;
    this.draft = expander.draft;
    this.settings = draft.narration.settings;
    this.call = call;
    this.list = call.arguments().get(0);
  }

  static boolean applies(Term term) {
    return term instanceof Term.Apply call
        && call.arguments().size() == 1
        && switch (call.function()) {
          case COUNT -> true;
          case SUM, MEAN, MIN, MAX, HYPOT, ANY, ALL -> call.arguments().get(0).type().isList();
          default -> false;
        };
  }

  /** Null where nothing is known of the list, not even its length. */
  @Nullable Term expand(boolean wholeStep) {
    Object value = expander.valueOf(call);
    return switch (call.function()) {
      case COUNT -> value instanceof Double count ? figure(count) : null;
      case SUM -> sum(list, call.type());
      case HYPOT -> rootOfSquares();
      case MEAN -> mean(value, wholeStep);
      case MIN, MAX -> extreme(value);
      default -> quantified(value);
    };
  }

  private Term figure(double number) {
    return new Term.Literal(
        call.span(), Type.Quantity.NUMBER, number, Figures.of(number, 12), Unit.ONE);
  }

  private @Nullable Term sum(Term terms, Type type) {
    Term place = new Term.Known(call.span(), type, 0.0);
    if (!terms.type().isList()) {
      return expander.expand(terms);
    }
    if (terms instanceof Term.Apply joined && joined.function() == Builtin.JOIN) {
      List<Term> sums = new ArrayList<>();
      for (Term part : joined.arguments()) {
        Term sum = sum(part, type);
        if (sum == null) {
          return null;
        }
        sums.add(sum);
      }
      return added(sums, place);
    }
    Term condition = null;
    Term body = terms;
    if (terms instanceof Term.Apply selected && selected.function() == Builtin.SELECT) {
      body = selected.arguments().get(0);
      condition = selected.arguments().get(1);
    }
    if (expander.valueOf(body) instanceof List<?> values && values.isEmpty()) {
      return EmptySums.nothing(place);
    }
    ElementTerms elements = new ElementTerms(expander.inSum(), body);
    if (elements.size() == 0) {
      return EmptySums.nothing(place);
    } else if (elements.size() < 0) {
      return expander.valueOf(terms) instanceof List<?> values
          ? totalled(terms, values, place)
          : null;
    }
    List<ElementTerms.Sample> samples = samples(elements);
    ElementTerms tests = condition == null ? null : new ElementTerms(expander, condition);
    Term written =
        tests == null || tests.size() == elements.size()
            ? termByTerm(elements, samples, tests, place)
            : null;
    if (written != null) {
      return written;
    }
    if (expander.valueOf(terms) instanceof List<?> values) {
      return totalled(terms, values, place);
    }
    Notation test = tests == null || tests.size() <= 0 ? null : tests.sample(0, null).formula();
    return Abbreviation.symbolic(
        place, Notations.sum(samples.get(0).formula(), test), samples.get(0).term());
  }

  private static List<ElementTerms.Sample> samples(ElementTerms elements) {
    List<ElementTerms.Sample> samples = new ArrayList<>();
    for (int row = 0; row < Math.min(elements.size(), ElementTerms.FEW); row++) {
      samples.add(elements.sample(row, null));
    }
    return samples;
  }

  /** Null if the terms are too many or too long for a line, or need lines of their own. */
  private @Nullable Term termByTerm(
      ElementTerms elements,
      List<ElementTerms.Sample> samples,
      @Nullable ElementTerms tests,
      Term place) {
    boolean spelt = elements.inputs.isEmpty() && (tests == null || tests.inputs.isEmpty());
    if (elements.size() > ElementTerms.FEW
        || !(spelt
            ? samples.stream().allMatch(ElementTerms.Sample::isAlone)
            : ElementTerms.areAlike(samples))) {
      return null;
    }
    List<Term> terms = new ArrayList<>();
    for (int row = 0; row < samples.size(); row++) {
      Term term = samples.get(row).term();
      Object counts = tests == null ? true : expander.valueOf(tests.at(row));
      if (counts == null && tests != null) {
        terms.add(MacaulayForms.step(term, tests.sample(row, null).term(), draft.narration));
      } else if (Objects.equals(counts, true) && !isLibrarysZero(elements.at(row))) {
        terms.add(term);
      }
    }
    Term sum = added(terms, place);
    if (Terms.largerThan(sum, LARGEST_WRITTEN_SUM) && expander.valueOf(list) != null) {
      return null;
    }
    draft.takeMethods(samples.get(0).draft());
    if (spelt
        || EmptySums.isNothing(samples.get(0).term())
        || (EmptySums.isNothing(sum) && Tidying.appliesTo(call, settings))
        || (samples.size() == 1 && tests == null && !terms.isEmpty())) {
      return sum;
    }
    Notation test = tests == null ? null : tests.sample(0, null).formula();
    return Abbreviation.of(
        place,
        Notations.sum(samples.get(0).formula(), test),
        areEqual(terms)
            ? new Term.Binary(
                place.span(), place.type(), Operator.MULTIPLY, figure(terms.size()), terms.get(0))
            : sum);
  }

  /** Three or more terms with the very same figures are written once: 4 × (50 mm)². */
  private boolean areEqual(List<Term> terms) {
    return terms.size() > 2 && terms.stream().map(this::figuresOf).distinct().count() == 1;
  }

  private String figuresOf(Term term) {
    return Ascii.of(
        Substitution.of(term, null, Unit.ONE, draft.narration, settings.figures + 3).notation());
  }

  private boolean isLibrarysZero(Term element) {
    return Tidying.appliesTo(call, settings)
        && expander.valueOf(element) instanceof Double value
        && value == 0;
  }

  private static Term added(List<Term> terms, Term place) {
    Term sum = EmptySums.nothing(place);
    for (Term term : terms) {
      sum = EmptySums.tidy(new Term.Binary(place.span(), place.type(), Operator.ADD, sum, term));
    }
    return sum;
  }

  /** A column of a table, with its total under it. */
  private Term totalled(Term terms, List<?> values, Term place) {
    if (values.isEmpty()) {
      return EmptySums.nothing(place);
    }
    Term column = new ListWorking(expander.in(Expander.Mode.CLOSED)).named(terms, null, null);
    Tabulation.Column added = draft.tabulation(values.size()).column(column);
    added.totalled = true;
    Object total =
        expander.valueOf(new Term.Apply(call.span(), place.type(), Builtin.SUM, List.of(terms)));
    return Abbreviation.of(
        place,
        Notations.sum(Typesetter.formula(column, settings), null),
        Operand.nameless(Objects.requireNonNull(total), added.list.unit()).at(place));
  }

  private @Nullable Term rootOfSquares() {
    Type square = new Type.Quantity(call.type().dimension().power(Rational.of(2)), Kind.PLAIN);
    Term sum =
        sum(
            new Term.Binary(call.span(), new Type.ListOf(square), Operator.POWER, list, figure(2)),
            square);
    return sum == null
        ? null
        : new Term.Apply(call.span(), call.type(), Builtin.SQRT, List.of(sum));
  }

  private @Nullable Term mean(@Nullable Object value, boolean wholeStep) {
    Term sum = sum(list, call.type());
    int size =
        expander.valueOf(list) instanceof List<?> values
            ? values.size()
            : new ElementTerms(expander, list).size();
    if (sum == null || size <= 1) {
      return size == 1 ? sum : null;
    }
    Abbreviation abbreviated = Abbreviation.in(sum);
    if (abbreviated == null
        || abbreviated.symbolic()
        || !(abbreviated.written() instanceof Notation.Sum written)) {
      return EmptySums.tidy(
          new Term.Binary(call.span(), call.type(), Operator.DIVIDE, sum, figure(size)));
    }
    Term mean =
        Abbreviation.of(
            call,
            written.body() instanceof Notation.Symbol && written.condition() == null
                ? new Notation.Mean(written.body())
                : Notations.fraction(
                    written, new Notation.Amount(String.valueOf(size), Unit.ONE), false),
            new Term.Binary(
                call.span(), call.type(), Operator.DIVIDE, abbreviated.meaning(), figure(size)));
    return wholeStep || value == null ? mean : new Intermediates(draft).workOut(mean, value, null);
  }

  private @Nullable Term extreme(@Nullable Object value) {
    String word = call.function().word();
    if (value == null || ElementTerms.brackets(list) != null) {
      ElementTerms elements = new ElementTerms(expander, list);
      if (elements.size() > 0 && elements.size() <= ElementTerms.FEW && elements.inputs.isEmpty()) {
        List<Term> terms = new ArrayList<>();
        for (int row = 0; row < elements.size(); row++) {
          terms.add(elements.expander(draft).expand(elements.at(row)));
        }
        return new Term.Apply(call.span(), call.type(), call.function(), terms);
      } else if (value == null) {
        ElementTerms.Sample first = elements.size() <= 0 ? null : elements.sample(0, null);
        return first == null
            ? null
            : Abbreviation.symbolic(
                call, new Notation.Call(word, List.of(first.formula())), first.term());
      }
    }
    // Magnitudes need no column of their own.
    Term signed =
        list instanceof Term.Apply abs
                && abs.function() == Builtin.ABS
                && abs.arguments().get(0) instanceof Term.Ref named
            ? named
            : list;
    Term column = new ListWorking(expander.in(Expander.Mode.CLOSED)).named(signed, null, null);
    Operand whole = Objects.requireNonNull(Abbreviation.operandOf(column));
    Governing governing =
        Governing.extreme(
            (List<?>) Objects.requireNonNull(expander.valueOf(list)), call.function());
    draft.govern(column, governing);
    Term element = Objects.requireNonNull(whole.element(governing.row())).renamed("").at(call);
    Notation heading = Typesetter.formula(column, settings);
    boolean negative =
        signed != list && (Double) ((List<?>) whole.value()).get(governing.row()) < 0;
    return Abbreviation.of(
        call,
        new Notation.Call(word, List.of(signed == list ? heading : new Notation.Abs(heading))),
        negative
            ? new Term.Apply(call.span(), call.type(), Builtin.ABS, List.of(element))
            : element);
  }

  /** {@code any} or {@code all}. */
  private @Nullable Term quantified(@Nullable Object value) {
    ElementTerms elements = new ElementTerms(expander, list);
    if (elements.size() <= 0) {
      return value == null ? null : new Term.Known(call.span(), call.type(), value);
    }
    boolean all = call.function() == Builtin.ALL;
    List<ElementTerms.Sample> samples = samples(elements);
    Notation rows = new Notation.Word(all ? "in every row\u00A0" : "in some row\u00A0");
    if (value != null && !samples.stream().allMatch(ElementTerms.Sample::isAlone)) {
      Term column = new ListWorking(expander.in(Expander.Mode.CLOSED)).named(list, null, null);
      return Abbreviation.of(
          call,
          new Notation.Applied(rows, List.of(Typesetter.formula(column, settings))),
          new Term.Known(call.span(), call.type(), value));
    }
    Notation written = new Notation.Applied(rows, List.of(samples.get(0).formula()));
    if (value == null && !elements.inputs.isEmpty()) {
      return Abbreviation.symbolic(call, written, samples.get(0).term());
    }
    Term chain = samples.get(0).term();
    for (ElementTerms.Sample sample : samples.subList(1, samples.size())) {
      chain =
          new Term.Binary(
              call.span(), call.type(), all ? Operator.AND : Operator.OR, chain, sample.term());
    }
    if (elements.inputs.isEmpty() || value == null) {
      return chain;
    }
    return Abbreviation.of(
        call,
        written,
        elements.size() <= ElementTerms.FEW
            ? chain
            : new Term.Known(call.span(), call.type(), value));
  }
}
