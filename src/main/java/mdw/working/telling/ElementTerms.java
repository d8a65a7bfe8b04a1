package mdw.working.telling;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import mdw.eval.Elements;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.working.document.Line;
import mdw.working.notation.Ascii;
import mdw.working.notation.Notation;
import mdw.working.notation.Symbols;
import org.jspecify.annotations.Nullable;

/**
 * A term that goes through lists, ready to be written for any one row. What is the same in every
 * row has been told once, when this was made.
 */
final class ElementTerms {
  /** Up to this many elements are written one by one. */
  static final int FEW = 6;

  private static final int LARGEST_CHOICE = 25;

  /** The term for one row as it would be printed, and the lines that would lead up to it. */
  record Sample(Term term, Notation formula, Draft draft) {
    boolean isAlone() {
      return draft.isEmpty();
    }

    /** The same for two rows that are worked by the same formulas. */
    String method() {
      StringBuilder method = new StringBuilder(Ascii.of(formula));
      for (Line line : draft.lines) {
        if (line instanceof Line.Equation step && step.left() != null && hasSymbols(step.right())) {
          method.append(';').append(Ascii.of(step.right()));
        }
      }
      return method.toString();
    }

    /** What its symbols stand for, which differs where a hidden step follows the row. */
    List<Notation> constants() {
      List<Notation> values = new ArrayList<>();
      for (Notation.Symbol symbol : Symbols.in(formula)) {
        Notation.Definition definition = symbol.definition();
        values.add(definition == null ? symbol : definition.value());
      }
      return values;
    }

    private static boolean hasSymbols(Notation notation) {
      return !Symbols.in(notation).isEmpty();
    }
  }

  /** The lists that it takes its elements from. */
  final List<Term> inputs = new ArrayList<>();

  private final Expander outer;
  private final Term term;
  private final IdentityHashMap<Term, Term> told = new IdentityHashMap<>();
  private final boolean spellsOutLists;
  private int size = -1;

  ElementTerms(Expander expander, Term term) {
    this.outer = expander;
    this.term = term;
    this.spellsOutLists = hasOnlyShortBrackets(term);
    prepare(term, false);
  }

  /** Negative if it cannot be known, since the lists themselves vary. */
  int size() {
    return size;
  }

  Term at(int row) {
    return Elements.at(term, row, told::containsKey);
  }

  /** What writes the terms of {@link #at} into the draft. */
  Expander expander(Draft draft) {
    return outer.knowing(told).on(draft);
  }

  /** Tries a row out, and prints nothing. */
  Sample sample(int row, @Nullable String name) {
    Draft trial = outer.draft.echo();
    Term expanded = trial.narration.onTrial(() -> expander(trial).expand(at(row), name));
    return new Sample(expanded, Typesetter.formula(expanded, trial.narration.settings), trial);
  }

  /** A short choice between plain formulas, as one formula for every row; else null. */
  @Nullable Notation choice() {
    if (!(term instanceof Term.If)
        || Terms.largerThan(term, LARGEST_CHOICE)
        || Terms.any(
            term,
            part -> !(part instanceof Term.If) && (isCall(part) || ListReductions.applies(part)))) {
      return null;
    }
    Draft trial = outer.draft.echo();
    Term whole = trial.narration.onTrial(() -> withAllBranches(at(0), expander(trial)));
    return trial.isEmpty() ? Typesetter.formula(whole, trial.narration.settings) : null;
  }

  private static Term withAllBranches(Term part, Expander expander) {
    return Terms.any(part, Term.If.class::isInstance)
        ? Terms.map(part, child -> withAllBranches(child, expander))
        : expander.expand(part);
  }

  /** Whether one formula, with no lines before it, serves all the samples. */
  static boolean areAlike(List<Sample> samples) {
    String first = samples.get(0).method();
    List<Notation> constants = samples.get(0).constants();
    return samples.stream()
        .allMatch(
            sample ->
                sample.isAlone()
                    && sample.method().equals(first)
                    && sample.constants().equals(constants));
  }

  /** {@code conditional}: whether only some rows need the part, so that it is told with those. */
  private void prepare(Term part, boolean conditional) {
    if (!part.type().isList()) {
      tellOnce(part, conditional);
    } else if (spellsOutLists && part instanceof Term.ListOf list) {
      size = list.items().size();
    } else if (!Elements.isElementwise(part) || (!spellsOutLists && brackets(part) != null)) {
      takeWhole(part, true);
    } else if (part instanceof Term.If choice
        && outer.valueOf(choice.condition()) instanceof Boolean holds) {
      prepare(holds ? choice.then() : choice.otherwise(), conditional);
    } else {
      List<Term> operands = Terms.children(part);
      for (int i = 0; i < operands.size(); i++) {
        Term operand = operands.get(i);
        if (operand.type().isList() && !Elements.spreads(part, i, operand)) {
          takeWhole(operand, false);
        } else {
          prepare(operand, conditional || (part instanceof Term.If && i > 0));
        }
      }
    }
  }

  private void takeWhole(Term list, boolean spread) {
    if (outer.valueOf(list) instanceof List<?> values && !told.containsKey(list)) {
      Term named = new ListWorking(outer.in(Expander.Mode.CLOSED)).named(list, null, null);
      told.put(list, named);
      if (spread) {
        size = values.size();
        inputs.add(named);
      }
    }
  }

  private void tellOnce(Term part, boolean conditional) {
    if (part instanceof Term.Ref || part instanceof Term.Literal) {
      return;
    }
    if (ListReductions.applies(part) || (!conditional && isCall(part))) {
      Object value = outer.valueOf(part);
      if (value != null) {
        Term expanded = outer.expand(part);
        told.put(
            part,
            ListReductions.applies(part)
                ? new Intermediates(outer.draft).workOut(expanded, value, null)
                : expanded);
      }
    } else if (!isCall(part)) {
      Terms.children(part).forEach(child -> tellOnce(child, conditional));
    }
  }

  /** Whether the term may need lines of its own. */
  private static boolean isCall(Term term) {
    return term instanceof Term.Invoke
        || term instanceof Term.If
        || term instanceof Term.Lookup
        || term instanceof Term.Range
        || term instanceof Term.Field
        || term instanceof Term.Cell
        || (term instanceof Term.Apply apply && apply.function() == Builtin.INTERPOLATE);
  }

  /** The list that the term spells out, with or without a unit after it; else null. */
  static Term.@Nullable ListOf brackets(Term term) {
    Term bare = term instanceof Term.WithUnit quantity ? quantity.operand() : term;
    return bare instanceof Term.ListOf list ? list : null;
  }

  /** Such lists need no names: their elements stand in the formula. */
  static boolean hasOnlyShortBrackets(Term term) {
    if (term instanceof Term.ListOf list) {
      return list.items().size() <= FEW;
    }
    return !term.type().isList()
        || (Elements.isElementwise(term)
            && Terms.children(term).stream().allMatch(ElementTerms::hasOnlyShortBrackets));
  }
}
