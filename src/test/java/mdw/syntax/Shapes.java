package mdw.syntax;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import mdw.source.Grid;
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.source.Source;
import org.jspecify.annotations.Nullable;

/** Parses text, and writes trees in a short form with every bracket shown. */
final class Shapes {
  private Shapes() {}

  /** The statements, one to a line, of a sheet that must have no errors. */
  static String sheet(String text) {
    Problems out = new Problems();
    List<Statement> statements = Parser.parse(Source.of("sheet.mdw", text), out).statements();
    if (out.hasErrors()) {
      throw new AssertionError(text + "\n" + out.list().get(0).message());
    }
    return statements.stream().map(Shapes::of).collect(Collectors.joining("\n"));
  }

  static List<Problem> errors(String text) {
    Problems out = new Problems();
    Parser.parse(Source.of("sheet.mdw", text), out);
    return out.list();
  }

  static String of(@Nullable Object node) {
    if (node instanceof List<?> list) {
      return list.stream().map(Shapes::of).collect(Collectors.joining(" ", "[", "]"));
    }
    if (node instanceof Grid.Cell cell) {
      return cell.text();
    }
    if (node instanceof Operator operator) {
      return operator.ascii();
    }
    if (node instanceof Expr.Numeral numeral) {
      return numeral.digits();
    }
    if (node instanceof Expr.Binary binary) {
      return "(" + of(binary.left()) + " " + of(binary.operator()) + " " + of(binary.right()) + ")";
    }
    if (node instanceof Expr.WithUnit quantity) {
      return "{" + of(quantity.operand()) + " " + of(quantity.unit()) + "}";
    }
    return node instanceof Record record ? fields(record) : String.valueOf(node);
  }

  /** Places, and parts that are absent, are left out. */
  private static String fields(Record record) {
    List<String> parts = new ArrayList<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Object value = value(record, component);
      if (Boolean.TRUE.equals(value)) {
        parts.add(component.getName());
      } else if (!isAbsent(value) && !component.getName().matches(".*[sS]pans?")) {
        parts.add(of(value));
      }
    }
    String joined = String.join(" ", parts);
    boolean bare =
        record instanceof Identifier
            || record instanceof UnitText
            || record instanceof Expr.Name
            || record instanceof Expr.Argument;
    return bare ? joined : record.getClass().getSimpleName() + "(" + joined + ")";
  }

  private static boolean isAbsent(@Nullable Object value) {
    return value == null
        || Set.of(false, 0.0, List.of(), Statement.Finish.NONE, Statement.Role.STEP)
            .contains(value);
  }

  private static @Nullable Object value(Record record, RecordComponent component) {
    try {
      return component.getAccessor().invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
