package mdw.diff;

import java.util.ArrayList;
import java.util.List;
import mdw.eval.Evaluator;
import mdw.eval.Run;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Variable;
import mdw.units.Dimension;
import mdw.units.Unit;

/** Takes the shapes of one run's terms. */
final class ShapeReader {
  private final Run run;
  private final Evaluator reader;

  ShapeReader(Run run) {
    this.run = run;
    this.reader = run.reader();
  }

  Shape of(Term term) {
    StringBuilder outline = new StringBuilder();
    List<Double> numbers = new ArrayList<>();
    write(term, outline, numbers);
    return new Shape(outline.toString(), numbers);
  }

  Shape of(String word, List<Term> terms) {
    return Shape.of(word, terms.stream().map(this::of).toList());
  }

  /** Whether the term is made of figures alone. */
  static boolean isConstant(Term term) {
    return !Terms.any(
        term,
        part ->
            part instanceof Term.Ref
                || part instanceof Term.Invoke
                || part instanceof Term.WholeTable);
  }

  private void write(Term term, StringBuilder outline, List<Double> numbers) {
    Object figure =
        term instanceof Term.Literal literal
            ? (Object) literal.value()
            : term instanceof Term.WithUnit && isConstant(term)
                ? Run.attempt(reader, term, run.globals())
                : null;
    if (figure != null) {
      writeFigure(figure, term.type().dimension(), outline, numbers);
      return;
    }
    outline.append(word(term));
    Unit unit =
        term instanceof Term.WithUnit with
            ? with.unit()
            : term instanceof Term.InUnit in ? in.unit() : null;
    if (unit != null) {
      writeFigure(List.of(unit.scale(), unit.offset()), unit.dimension(), outline, numbers);
    }
    outline.append('(');
    for (Term child : Terms.children(term)) {
      write(child, outline, numbers);
      outline.append(',');
    }
    outline.append(')');
  }

  /** A list comes out as it would with a unit on each element. */
  private static void writeFigure(
      Object figure, Dimension dimension, StringBuilder outline, List<Double> numbers) {
    if (figure instanceof List<?> list) {
      outline.append("ListOf(");
      for (Object element : list) {
        writeFigure(element, dimension, outline, numbers);
        outline.append(',');
      }
      outline.append(')');
      return;
    }
    double number = (Double) figure;
    numbers.add(number);
    outline.append('#');
    // A bare 0 fits any dimension.
    for (int axis = 0; number != 0 && axis < Dimension.BASE_AXES; axis++) {
      outline.append(dimension.exponent(axis)).append(' ');
    }
  }

  private static String word(Term term) {
    if (term instanceof Term.Ref ref) {
      return "$" + name(ref.variable());
    } else if (term instanceof Term.Binary binary) {
      return binary.operator().name();
    } else if (term instanceof Term.Compare compare) {
      return compare.operators().toString();
    } else if (term instanceof Term.Constant constant) {
      return constant.name();
    } else if (term instanceof Term.Known known) {
      return "\"" + known.value() + "\"";
    } else if (term instanceof Term.WholeTable table) {
      return "table " + table.table().name();
    } else if (term instanceof Term.Field field) {
      return "." + name(field.field());
    } else if (term instanceof Term.Cell cell) {
      return "." + cell.column().name();
    } else if (term instanceof Term.Apply apply) {
      return apply.function().name();
    } else if (term instanceof Term.Invoke call) {
      return call.routine().name() + call.routine().given().stream().map(Variable::name).toList();
    } else if (term instanceof Term.Range range) {
      return range.reduction() + " " + range.variable().name();
    } else if (term instanceof Term.Lookup lookup) {
      return lookup.all() ? "lookup all" : "lookup";
    }
    return term.getClass().getSimpleName();
  }

  /** An adopted size and its calculated value share a name. */
  private static String name(Variable variable) {
    return variable.name() + (variable.isUnrounded() ? ".calculated" : "");
  }
}
