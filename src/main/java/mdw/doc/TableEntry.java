package mdw.doc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mdw.library.LibraryEntry;
import mdw.program.Table;
import mdw.syntax.Statement;
import mdw.units.Unit;

/** A table of the library. Its cells are read only when they are asked for. */
public record TableEntry(
    String module, Statement.TableDef definition, String description, LibraryEntry cells)
    implements Entry {
  @Override
  public String name() {
    return definition.name().name();
  }

  @Override
  public String keywords() {
    return "table "
        + Objects.toString(definition.title(), "")
        + " "
        + Objects.toString(definition.citation(), "");
  }

  @Override
  public Article article() {
    Table table = cells.table();
    List<Article.Part> parts = new ArrayList<>();
    parts.add(
        new Article.Code(
            "", List.of("use " + module, "table " + name() + " \"" + table.title() + "\"")));
    if (!description.isEmpty()) {
      parts.add(new Article.Paragraph(description));
    }
    String citation = table.citation();
    if (citation != null) {
      parts.add(new Article.Fact("Source", citation));
    }
    table.references().forEach(reference -> parts.add(new Article.Fact("Reference", reference)));
    Table.Column caution = table.column(Table.CAUTION);
    List<String> cautions =
        caution == null
            ? List.of()
            : caution.cells().stream().filter(cell -> !cell.isEmpty()).distinct().toList();
    List<String> head = new ArrayList<>(table.figures().stream().map(TableEntry::heading).toList());
    if (!cautions.isEmpty()) {
      head.add(Table.CAUTION);
    }
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < table.rowCount(); i++) {
      List<String> row = new ArrayList<>();
      for (Table.Column column : table.figures()) {
        row.add(column.cells().get(i));
      }
      if (caution != null && !cautions.isEmpty()) {
        int number = cautions.indexOf(caution.cells().get(i)) + 1;
        row.add(number == 0 ? "" : "(" + number + ")");
      }
      rows.add(row);
    }
    if (head.size() == 1) {
      parts.add(new Article.Fact(head.get(0), String.join(", ", table.figures().get(0).cells())));
    } else {
      parts.add(new Article.Rows(head, rows, 0));
    }
    for (int i = 0; i < cautions.size(); i++) {
      parts.add(new Article.Fact("Caution (" + (i + 1) + ")", cautions.get(i)));
    }
    return new Article(parts);
  }

  /** Such as {@code b [mm]}. */
  public static String heading(Table.Column column) {
    Unit unit = column.unit();
    return column.name()
        + (unit == null ? " [text]" : unit.isOne() ? "" : " [" + unit.ascii() + "]");
  }
}
