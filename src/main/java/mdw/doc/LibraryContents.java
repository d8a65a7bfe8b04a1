package mdw.doc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mdw.library.Library;
import mdw.library.LibraryEntry;
import mdw.library.LibraryFile;
import mdw.source.Problems;
import mdw.syntax.Expr;
import mdw.syntax.Parser;
import mdw.syntax.Statement;
import org.jspecify.annotations.Nullable;

/** What the library holds, read from its own worksheets. */
public record LibraryContents(List<Chapter> modules) {
  /** One module. */
  public record Chapter(String name, String title, String description, List<Section> sections) {
    public List<Entry> entries() {
      return sections.stream().flatMap(section -> section.entries().stream()).toList();
    }

    /** Its description, and a line for each name. */
    public Article overview() {
      List<Article.Part> parts = opening();
      for (Section section : sections) {
        if (!section.title().equals(title)) {
          parts.add(new Article.Heading(2, section.title()));
        }
        parts.add(
            new Article.Rows(
                List.of("Name", "Gives"),
                section.entries().stream()
                    .map(entry -> List.of(entry.name(), entry.summary()))
                    .toList(),
                1));
      }
      return new Article(parts);
    }

    List<Article.Part> opening() {
      return new ArrayList<>(
          List.of(
              new Article.Heading(1, title),
              new Article.Code("", List.of("use " + name)),
              new Article.Paragraph(description)));
    }
  }

  /** What stands under one heading. */
  public record Section(String title, List<Entry> entries) {}

  public static LibraryContents read() {
    return new LibraryContents(
        Library.moduleNames().stream().map(LibraryContents::chapter).toList());
  }

  /** The formulas and tables of every module, then the built-in functions. */
  public List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    modules.forEach(module -> entries.addAll(module.entries()));
    entries.addAll(FunctionEntry.all());
    return entries;
  }

  public @Nullable Chapter module(String name) {
    return modules.stream().filter(module -> module.name().equals(name)).findFirst().orElse(null);
  }

  private static Chapter chapter(String name) {
    String title = null;
    String description = null;
    List<Section> sections = new ArrayList<>();
    for (LibraryFile file : Objects.requireNonNull(Library.module(name)).withParts()) {
      Section section = new Section(name, new ArrayList<>());
      sections.add(section);
      String before = "";
      for (Statement statement : Parser.parse(file.source(), new Problems()).statements()) {
        if (statement instanceof Statement.Heading heading) {
          title = title == null ? heading.text() : title;
          section = new Section(heading.text(), new ArrayList<>());
          sections.add(section);
        } else if (statement instanceof Statement.Def definition) {
          section.entries().add(new FormulaEntry(name, definition));
        } else if (statement instanceof Statement.TableDef table) {
          LibraryEntry cells = Objects.requireNonNull(file.exported(table.name().name(), true));
          section.entries().add(new TableEntry(name, table, before, cells));
        }
        before = statement instanceof Statement.Prose prose ? markdown(prose) : "";
        description = description == null && !before.isEmpty() ? before : description;
      }
    }
    sections.removeIf(section -> section.entries().isEmpty());
    return new Chapter(
        name, Objects.toString(title, name), Objects.toString(description, ""), sections);
  }

  /** Formulas in prose become code spans. */
  static String markdown(Statement.Prose prose) {
    StringBuilder text = new StringBuilder();
    for (Statement.Fragment fragment : prose.fragments()) {
      if (fragment instanceof Statement.Words words) {
        text.append(words.markdown());
      } else {
        Expr code =
            fragment instanceof Statement.Typeset typeset
                ? typeset.formula()
                : ((Statement.Inserted) fragment).value();
        text.append('`').append(code.span().text()).append('`');
      }
    }
    return text.toString().strip();
  }
}
