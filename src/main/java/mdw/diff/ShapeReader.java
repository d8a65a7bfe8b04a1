package mdw.diff;

import java.util.ArrayList;
import java.util.List;
import mdw.eval.Evaluator;
import mdw.eval.Run;
import mdw.program.Term;
import mdw.program.Terms;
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
    outline.append(term.accept(HeadWords.INSTANCE));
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
}
