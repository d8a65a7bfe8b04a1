package mdw.eval;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Action;
import mdw.program.Routine;
import mdw.program.Term;
import mdw.program.Variable;
import mdw.source.Span;
import mdw.syntax.Operator;
import org.jspecify.annotations.Nullable;

/** Works out the value of a term. Units are settled by now, so numbers are plain doubles. */
public final class Evaluator {
  private static final int CALL_COST = 12;

  final Journal journal;
  final Interpreter interpreter;

  private final Frame globals;
  private final Lists lists;
  private final CompoundValues compounds = new CompoundValues(this);
  private final OperandApplier applier = new OperandApplier(this);
  private final Reductions reductions = new Reductions(this);

  Evaluator(Interpreter interpreter, Frame globals, Journal journal) {
    this.interpreter = interpreter;
    this.globals = globals;
    this.journal = journal;
    this.lists = new Lists(this, journal);
  }

  public Frame frameOf(Variable variable, Frame frame) {
    return variable.isGlobal() ? globals : frame;
  }

  public double number(Term term, Frame frame) {
    if (term instanceof Term.Ref ref) {
      double number = frameOf(ref.variable(), frame).numbers[ref.variable().slot()];
      if (Double.isNaN(number)) {
        throw new Unavailable();
      }
      return number;
    } else if (term instanceof Term.Literal literal) {
      return literal.value();
    } else if (term instanceof Term.Binary binary) {
      journal.spend(1, binary.span());
      return Arithmetic.apply(binary, number(binary.left(), frame), number(binary.right(), frame));
    } else if (term instanceof Term.Constant constant) {
      return constant.value();
    } else if (term instanceof Term.Apply apply
        && apply.arguments().size() == 1
        && apply.arguments().get(0).type().isNumber()
        && Functions.spreads(apply, 0)) {
      journal.spend(2, apply.span());
      return Arithmetic.apply(apply, number(apply.arguments().get(0), frame), journal.units);
    } else if (term instanceof Term.If choice) {
      return number(holds(choice.condition(), frame) ? choice.then() : choice.otherwise(), frame);
    }
    return (Double) compound(term, frame);
  }

  /** Whether a condition holds; for a list, whether all do. */
  public boolean holds(Term term, Frame frame) {
    if (term instanceof Term.Compare compare && !term.type().isList()) {
      journal.spend(2, compare.span());
      Object left = value(compare.operands().get(0), frame);
      for (int i = 0; i < compare.operators().size(); i++) {
        Object right = value(compare.operands().get(i + 1), frame);
        if (!Dust.relates(left, compare.operators().get(i), right)) {
          return false;
        }
        left = right;
      }
      return true;
    }
    if (term instanceof Term.Binary logic && !term.type().isList()) {
      journal.spend(1, logic.span());
      return logic.operator() == Operator.AND
          ? holds(logic.left(), frame) && holds(logic.right(), frame)
          : holds(logic.left(), frame) || holds(logic.right(), frame);
    }
    return Lists.allHold(value(term, frame));
  }

  /** A value of any type, as {@link Frame} describes them. */
  public Object value(Term term, Frame frame) {
    if (term.type().isNumber()) {
      return number(term, frame);
    } else if (term instanceof Term.Ref ref) {
      return present(frameOf(ref.variable(), frame).get(ref.variable()));
    } else if (Lists.isElementwise(term)) {
      return lists.value(term, frame, null);
    } else if (term instanceof Term.Compare || term instanceof Term.Binary) {
      return holds(term, frame);
    } else if (term instanceof Term.If choice) {
      return value(holds(choice.condition(), frame) ? choice.then() : choice.otherwise(), frame);
    }
    return compound(term, frame);
  }

  static Object present(@Nullable Object value) {
    if (value == null) {
      throw new Unavailable();
    }
    return value;
  }

  private Object compound(Term term, Frame frame) {
    journal.spend(2, term.span());
    return compounds.value(term, frame);
  }

  Object reduce(Term.Range range, Frame frame) {
    Object value = journal.recall(frame, range, Object.class);
    if (value == null) {
      value = reductions.reduce(range, frame);
      journal.note(frame, range, value);
    }
    return value;
  }

  public List<Object> values(List<Term> terms, Frame frame) {
    List<Object> values = new ArrayList<>(terms.size());
    for (Term term : terms) {
      values.add(value(term, frame));
    }
    return values;
  }

  /** What the term makes of these values of its operands. */
  Object apply(Term term, List<Object> operands) {
    journal.spend(operands.size(), term.span());
    return applier.apply(term, operands);
  }

  public Lookups.Found lookup(Term.Lookup lookup, Frame frame) {
    Lookups.Found found = journal.recall(frame, lookup, Lookups.Found.class);
    if (found == null) {
      found = Lookups.lookup(lookup, this, frame);
      journal.note(frame, lookup, found);
    }
    return found;
  }

  /** The frame of a call that does not go element by element, once it has run. */
  public Frame enter(Term.Invoke call, Frame frame) {
    Frame callee = journal.recall(frame, call, Frame.class);
    if (callee == null) {
      callee = new Frame(call.routine().slots());
      for (int i = 0; i < call.arguments().size(); i++) {
        Variable parameter = call.routine().given().get(i);
        if (parameter.type().isNumber()) {
          callee.numbers[parameter.slot()] = number(call.arguments().get(i), frame);
        } else {
          Term argument = call.arguments().get(i);
          Object value = value(argument, frame);
          if (journal.isNoting() && Lists.isElementwise(argument)) {
            journal.store(value, argument.span());
          }
          callee.objects[parameter.slot()] = value;
        }
      }
      journal.noteCall(frame, call, run(call, callee), frame == globals);
    }
    return callee;
  }

  Frame run(Term.Invoke call, Frame callee) {
    journal.spend(CALL_COST + callee.numbers.length, call.span());
    journal.cite(call.routine().references());
    Span outside = journal.libraryCall;
    if (outside == null && call.routine().inLibrary()) {
      journal.libraryCall = call.span();
    }
    try {
      for (Action action : call.routine().body()) {
        interpreter.execute(action, callee);
      }
      ValueWarnings.give(call.routine().watches(), this, callee);
      return callee;
    } catch (Fault fault) {
      throw fault.through(call);
    } finally {
      journal.libraryCall = outside;
    }
  }

  static Object result(Routine routine, Frame callee) {
    Action.Defining last = routine.last();
    return last == null ? callee : present(callee.get(last.variables().get(0)));
  }
}
