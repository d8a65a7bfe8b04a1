package mdw.sweep;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Action;
import mdw.program.Program;
import mdw.program.Term;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.syntax.Expr;
import mdw.syntax.Identifier;
import mdw.syntax.Parser;
import mdw.syntax.Statement;
import mdw.units.Customary;
import mdw.units.Unit;
import mdw.working.document.Ledger;

/** Turns the names to show into further steps of the worksheet, and those into columns. */
final class Outputs {
  private static final String STEP = "shown ";

  private final List<String> names = new ArrayList<>();
  private final List<Statement> steps = new ArrayList<>();

  Outputs(List<String> texts) {
    Problems faults = new Problems();
    for (String text : texts) {
      Source source = Source.of("--show", text);
      Expr expr = Parser.expression(source, 0, source.text().length(), faults);
      if (expr == null) {
        throw new Refusal(faults.list());
      }
      steps.add(
          new Statement.Step(
              expr.span(),
              Statement.Role.STEP,
              new Identifier(expr.span(), STEP + names.size()),
              expr,
              Statement.Finish.NONE,
              false));
      names.add(text);
    }
  }

  /** The worksheet's answers that fit in a cell, with a record's fields one by one. */
  static List<String> answers(Program program) {
    List<String> answers = new ArrayList<>();
    for (Action action : program.actions()) {
      for (Term value :
          action instanceof Action.Answer answer ? answer.values() : List.<Term>of()) {
        addAnswer(value.span().text(), value.type(), answers);
      }
    }
    return answers;
  }

  private static void addAnswer(String name, Type type, List<String> answers) {
    if (type instanceof Type.Fields record) {
      record.fields().forEach(field -> addAnswer(name + "." + field.name(), field.type(), answers));
    } else if (type instanceof Type.Row row && row.table().columns().get(0).unit() == null) {
      answers.add(name + "." + row.table().columns().get(0).name());
    } else if (fitsInCell(type) && answers.size() < 200) {
      answers.add(name);
    }
  }

  private static boolean fitsInCell(Type type) {
    return type.isNumber() || type == Type.Simple.TEXT || type == Type.Simple.TRUTH;
  }

  List<Statement> steps() {
    return steps;
  }

  /** Each is in the unit that the working of {@code example} gives it. */
  List<Column> columns(Program program, Ledger example) {
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Variable variable = SweptSheet.variable(program, STEP + i);
      Type type = variable.type();
      if (!fitsInCell(type)) {
        throw Refusal.of(
            "type-mismatch",
            variable.span(),
            "`" + names.get(i) + "` does not fit in one cell",
            "show a field, a cell or an item of it, such as `key.b`");
      }
      Unit unit =
          example.values().stream()
              .filter(value -> value.name().equals(variable.name()))
              .map(Ledger.Value::unit)
              .findFirst()
              .orElse(Customary.unit(type.dimension(), type.kind(), false, 1));
      columns.add(new Column(names.get(i), variable, unit));
    }
    return columns;
  }
}
