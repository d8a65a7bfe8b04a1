package mdw.working.telling;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import mdw.eval.Figures;
import mdw.library.Library;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a term for printing: variables become operands, a call becomes its formula in the
 * caller's symbols, and an {@code if} becomes the branch that was taken.
 */
final class Expander {
  /** Why some of the terms here may have no one value. */
  enum Mode {
    /** They all have one. */
    CLOSED,
    /** Unknowns stay symbols, though the frame holds their root. */
    EQUATION,
    /** The variable of a range, or the row of a lookup, stays a symbol. */
    OPEN,
    /** The same, and a call that depends on it is printed by its name. */
    NAMED,
    /** A formula for one number stands here for each element of a list. */
    MAPPED
  }

  private static final IdentityHashMap<Term, Term> NOTHING_TOLD = new IdentityHashMap<>(0);

  final Draft draft;
  final Bindings bindings;

  final Mode mode;

  /** Terms that have been told already, by identity, with what stands for each. */
  private final IdentityHashMap<Term, Term> told;

  private final boolean inSum;

  Expander(Draft draft, Bindings bindings, Mode mode) {
    this(draft, bindings, mode, NOTHING_TOLD, false);
  }

  private Expander(
      Draft draft, Bindings bindings, Mode mode, IdentityHashMap<Term, Term> told, boolean inSum) {
    this.draft = draft;
    this.bindings = bindings;
    this.mode = mode;
    this.told = told;
    this.inSum = inSum;
  }

  Expander in(Mode other) {
    return mode == Mode.MAPPED || (mode == Mode.NAMED && other == Mode.OPEN)
        ? this
        : new Expander(draft, bindings, other, told, inSum);
  }

  Expander on(Draft other) {
    return new Expander(other, bindings, mode, told, inSum);
  }

  /** One that puts these in place of their terms, as well as what this one does. */
  Expander knowing(IdentityHashMap<Term, Term> more) {
    IdentityHashMap<Term, Term> all = new IdentityHashMap<>(told);
    all.putAll(more);
    return new Expander(draft, bindings, mode, all, inSum);
  }

  Expander inSum() {
    return new Expander(draft, bindings, mode, told, true);
  }

  boolean isInSum() {
    return inSum;
  }

  Term expand(Term term) {
    return expand(term, null);
  }

  /** {@code name} is that of the step whose whole formula the term is. */
  Term expand(Term term, @Nullable String name) {
    Narration narration = draft.narration;
    narration.use(1);
    Term known = told.isEmpty() ? null : told.get(term);
    if (known != null) {
      return known;
    } else if (term instanceof Term.Ref ref) {
      return operand(ref);
    } else if (term instanceof Term.Literal || term instanceof Term.Constant) {
      return term;
    }
    Term written = narration.settings.forReaders ? new ReaderForms(this).expand(term, name) : null;
    if (written != null) {
      return written;
    } else if (term instanceof Term.Binary) {
      return parts(term);
    } else if (term instanceof Term.If choice) {
      return branch(choice, name, null);
    } else if (term instanceof Term.Invoke call) {
      return call(call, name);
    }
    Object decoded = isDecoding(term) ? valueOf(term) : null;
    if (decoded != null) {
      return decoded instanceof Double number
          ? new Term.Literal(term.span(), term.type(), number, Figures.of(number, 12), Unit.ONE)
          : new Term.Known(term.span(), term.type(), decoded);
    }
    Object value = isSpecial(term) ? valueOf(term) : null;
    if (term instanceof Term.Range range) {
      Term inner =
          (narration.settings.forReaders
                  ? in(Mode.OPEN)
                  : new LedgerForms(this).opened(range.body()))
              .parts(range);
      return value == null ? inner : Operand.standingFor(inner, value).at(inner);
    } else if (value == null) {
      return term instanceof Term.Lookup
          ? in(Mode.OPEN).parts(term)
          : new LedgerForms(this).plain(term);
    } else if (term instanceof Term.Field field) {
      return new LedgerForms(this).field(field, value, name);
    }
    return new TableWorking(this).expand(term, value, name);
  }

  private Term operand(Term.Ref ref) {
    Term bound = bindings.termOf(ref.variable());
    if (bound == null) {
      String unknown = bindings.unknownNamed(ref.variable());
      return unknown == null ? ref : new Term.Constant(ref.span(), unknown, Double.NaN);
    }
    Operand operand = Operand.in(bound);
    draft.narration.useName(operand == null ? 0 : operand.length());
    return bound;
  }

  private Term call(Term.Invoke call, @Nullable String name) {
    Object value = valueOf(call);
    boolean mayWrite = draft.mayWriteCall();
    if (value == null || !mayWrite || call.mapped() || draft.narration.run.hasTooManyCalls()) {
      return new LedgerForms(this).call(call, value, mayWrite);
    }
    return call.routine().isProcedure()
        ? new ProcedureWorking(in(Mode.CLOSED), call, name).expand()
        : new CallWorking(in(Mode.CLOSED), call).expand(value, name);
  }

  /** How the library takes a name apart is no working: only what it finds is printed. */
  static boolean isDecoding(Term term) {
    return term instanceof Term.Apply apply
        && (apply.function() == Builtin.NUMBER
            || apply.function() == Builtin.MATCHES
            || term.type().scalar() == Type.Simple.TEXT)
        && apply.function() != Builtin.COLUMN
        && Library.holds(term.span().source());
  }

  private static boolean isSpecial(Term term) {
    if (term instanceof Term.Apply apply) {
      return (apply.function() == Builtin.INTERPOLATE && term.type().isNumber())
          || apply.function() == Builtin.COLUMN
          || term.type() instanceof Type.Row;
    }
    return term instanceof Term.Cell
        || term instanceof Term.FilledTable
        || term instanceof Term.Field
        || term instanceof Term.Lookup
        || term instanceof Term.Range;
  }

  Term parts(Term term) {
    Term expanded = Terms.map(term, this::expand);
    if (expanded instanceof Term.WithUnit quantity
        && quantity.operand() instanceof Term.Literal number
        && number.unit().isOne()) {
      return new Term.Literal(
          term.span(),
          term.type(),
          quantity.unit().toSi(number.value()),
          number.digits(),
          quantity.unit());
    }
    Term joined = draft.narration.settings.abridges() ? Splicing.of(term, expanded) : expanded;
    return Tidying.of(EmptySums.tidy(joined), draft.narration);
  }

  /** Null where the term has no one value. */
  @Nullable Object valueOf(Term term) {
    return varies(term) ? null : draft.narration.attempt(term, bindings.frame);
  }

  /** Whether the term needs an unknown, the variable of a range or the row of a lookup. */
  boolean varies(Term term) {
    return mode != Mode.CLOSED && isOpen(term, List.of());
  }

  private boolean isOpen(Term term, List<Variable> own) {
    if (mode == Mode.MAPPED
        && term.type().isList()
        && !(term instanceof Term.Cell || term instanceof Term.Field)) {
      return true;
    } else if (term instanceof Term.Ref ref) {
      return bindings.termOf(ref.variable()) == null && !own.contains(ref.variable());
    }
    List<Variable> inside = own;
    if (term instanceof Term.Range || term instanceof Term.Lookup) {
      inside = new ArrayList<>(own);
      inside.add(term instanceof Term.Range range ? range.variable() : ((Term.Lookup) term).row());
    }
    for (Term child : Terms.children(term)) {
      if ((mode == Mode.MAPPED && child.type().isList()) || isOpen(child, inside)) {
        return true;
      }
    }
    return false;
  }

  /** {@code failed}: what a reader needs of the tests before this one in a chain. */
  private Term branch(Term.If choice, @Nullable String name, @Nullable Term failed) {
    Object holds =
        mode == Mode.EQUATION
            ? draft.narration.attempt(choice.condition(), bindings.frame)
            : valueOf(choice.condition());
    Term taken = holds instanceof Boolean truth ? truth ? choice.then() : choice.otherwise() : null;
    if (taken == null || taken.type().isList() != choice.type().isList()) {
      return parts(choice);
    }
    if (taken == choice.otherwise()
        && taken instanceof Term.If next
        && valueOf(next.condition()) != null) {
      return branch(
          next, name, Conditions.afterFailing(failed, choice.condition(), next.condition()));
    }
    new Conditions(this).explain(failed, choice.condition(), taken == choice.then());
    Term expanded = expand(taken, name);
    return expanded instanceof Term.Literal zero && zero.type() == Type.Simple.ZERO
        ? new Term.Literal(zero.span(), choice.type(), 0, zero.digits(), zero.unit())
        : expanded;
  }
}
