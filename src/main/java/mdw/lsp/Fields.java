package mdw.lsp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import mdw.doc.FormulaEntry;
import mdw.doc.TableEntry;
import mdw.program.Table;
import mdw.program.TableReader;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.source.Grid;
import mdw.source.InputException;
import mdw.source.Problems;
import mdw.syntax.Expr;
import mdw.syntax.Names;
import mdw.syntax.Statement;
import mdw.tabular.TableFiles;
import org.jspecify.annotations.Nullable;

/** What may follow a dot: columns, the answers of a procedure, and {@code calculated}. */
final class Fields {
  private static final int LONGEST_CHAIN = 50;

  private final Analysis sheet;
  private final LibraryView shelf;
  private final Statement.@Nullable Def owner;
  private int followed;

  Fields(Analysis sheet, LibraryView shelf, Statement.@Nullable Def owner) {
    this.sheet = sheet;
    this.shelf = shelf;
    this.owner = owner;
  }

  /** Each field of a name, or of a chain such as {@code h.key}, with a word about it. */
  Map<String, String> of(String chain) {
    List<String> names = Stream.of(chain.split("\\.", -1)).map(Names::canonical).toList();
    Declaration own = sheet.declared().find(names.get(0), false, owner);
    Variable variable =
        own == null || own.owner() != null
            ? null
            : Results.variables(sheet.program().actions()).get(names.get(0));
    if (variable == null) {
      return names.size() == 1 ? unchecked(names.get(0)) : Map.of();
    }
    for (String name : names.subList(1, names.size())) {
      variable =
          variable != null && variable.type() instanceof Type.Fields record
              ? record.fields().stream()
                  .filter(field -> field.name().equals(name))
                  .findFirst()
                  .orElse(null)
              : null;
    }
    return variable == null ? Map.of() : checked(variable);
  }

  private static Map<String, String> checked(Variable variable) {
    if (variable.type() instanceof Type.Row row) {
      return columns(row.table());
    }
    if (variable.type() instanceof Type.Rows rows) {
      return columns(rows.table());
    }
    Map<String, String> fields = new LinkedHashMap<>();
    if (variable.type() instanceof Type.Fields record) {
      record
          .fields()
          .forEach(field -> fields.put(field.name(), Objects.toString(field.label(), "")));
    } else if (variable.calculated() != variable) {
      fields.put("calculated", "The value before `say`");
    }
    return fields;
  }

  /** For tables, and for steps that have no type yet: in a formula, or after an error. */
  private Map<String, String> unchecked(String name) {
    Declaration own = sheet.declared().find(name, false, owner);
    if (own == null) {
      return shelf.entry(name, true) instanceof TableEntry table
          ? columns(table.cells().table())
          : Map.of();
    }
    if (own.statement() instanceof Statement.TableDef table) {
      return columns(read(table));
    }
    return own.statement() instanceof Statement.Step step ? unchecked(step.value()) : Map.of();
  }

  private Map<String, String> unchecked(Expr value) {
    if (++followed > LONGEST_CHAIN) {
      return Map.of();
    }
    if (value instanceof Expr.Lookup lookup) {
      return unchecked(lookup.table());
    }
    if (value instanceof Expr.Name name) {
      return of(name.name());
    }
    Map<String, String> fields = new LinkedHashMap<>();
    if (value instanceof Expr.Call call
        && OpenCall.function(call.function().name(), sheet, shelf)
            instanceof FormulaEntry formula) {
      formula.answers().forEach(answer -> fields.put(answer, ""));
      List<Statement> body = formula.definition().body();
      if (fields.isEmpty()
          && !body.isEmpty()
          && body.get(body.size() - 1) instanceof Statement.Step last
          && last.value() instanceof Expr.Lookup lookup) {
        return unchecked(lookup);
      }
    }
    return fields;
  }

  private @Nullable Table read(Statement.TableDef table) {
    Expr.Text file = table.file();
    try {
      Grid cells =
          file == null
              ? table.cells()
              : TableFiles.read(TableFiles.open(sheet.workspace(), file.span(), file.value()));
      return cells == null ? null : TableReader.read(table, cells, new Problems());
    } catch (InputException reportedByTheChecker) {
      return null;
    }
  }

  private static Map<String, String> columns(@Nullable Table table) {
    Map<String, String> columns = new LinkedHashMap<>();
    if (table != null) {
      table.columns().forEach(column -> columns.put(column.name(), TableEntry.heading(column)));
    }
    return columns;
  }
}
