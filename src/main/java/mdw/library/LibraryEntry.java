package mdw.library;

import java.util.List;
import java.util.Objects;
import mdw.program.Table;
import mdw.program.TableReader;
import mdw.source.Grid;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.syntax.Expr;
import mdw.syntax.Parser;
import mdw.syntax.Statement;
import mdw.tabular.Csv;
import org.jspecify.annotations.Nullable;

/** A formula or table of the library, read when it is first asked for. */
public final class LibraryEntry {
  private final LibraryFile file;
  private final int start;
  private final int end;
  private @Nullable Statement statement;
  private @Nullable Table table;

  LibraryEntry(LibraryFile file, int start, int end) {
    this.file = file;
    this.start = start;
    this.end = end;
  }

  public LibraryFile file() {
    return file;
  }

  /** A {@link Statement.Def} or a {@link Statement.TableDef}. */
  public synchronized Statement statement() {
    if (statement == null) {
      Problems faults = new Problems();
      List<Statement> parsed = Parser.parse(file.source(), start, end, faults);
      requireSound(faults);
      statement = parsed.get(0);
    }
    return statement;
  }

  public synchronized Table table() {
    if (table == null) {
      Statement.TableDef definition = (Statement.TableDef) statement();
      Expr.Text path = definition.file();
      Grid cells =
          path == null ? definition.cells() : Csv.read(Library.beside(file.source(), path.value()));
      Problems faults = new Problems();
      if (!definition.formulas().isEmpty()) {
        faults.add(
            Problem.error(
                    "bad-table",
                    definition.formulas().get(0).value().span(),
                    "the library has no steps outside its formulas, so this cell cannot be worked")
                .withHelp("move the table into the `def` that reads it"));
      }
      Table read = TableReader.read(definition, Objects.requireNonNull(cells), faults);
      for (Table.Column column : read == null ? List.<Table.Column>of() : read.columns()) {
        column.flaws().forEach(faults::add);
      }
      requireSound(faults);
      table = Objects.requireNonNull(read);
    }
    return table;
  }

  private static void requireSound(Problems faults) {
    if (faults.hasErrors()) {
      throw new InputException(faults.list().get(0));
    }
  }
}
