package mdw.doc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import mdw.ProjectFiles;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.syntax.Parser;
import mdw.syntax.Signatures;
import mdw.syntax.Statement;
import org.junit.jupiter.api.Test;

/** Keeps the files that are generated from the library current. */
class ReferenceTest {
  private static final boolean REGENERATE = Boolean.getBoolean("mdw.regenerate");
  private static final String COMMAND = "mvn test -Dtest=ReferenceTest -Dmdw.regenerate=true";
  private static final Path PAGES = Path.of("docs/library");
  private static final Path RELEASED = Path.of("src/test/resources/released-library.txt");
  private static final LibraryContents CONTENTS = LibraryContents.read();

  @Test
  void theReferenceIsCurrent() throws IOException {
    Map<String, String> pages = new Manual(CONTENTS).reference();
    if (REGENERATE) {
      Files.createDirectories(PAGES);
      for (Path old : ProjectFiles.under(PAGES.toString(), ".md")) {
        Files.delete(old);
      }
      for (Map.Entry<String, String> page : pages.entrySet()) {
        Files.writeString(PAGES.resolve(page.getKey()), page.getValue());
      }
    }
    Set<String> stale = new TreeSet<>(pages.keySet());
    for (Path file : ProjectFiles.under(PAGES.toString(), ".md")) {
      String name = file.getFileName().toString();
      stale.add(name);
      if (ProjectFiles.read(file).replace("\r\n", "\n").equals(pages.get(name))) {
        stale.remove(name);
      }
    }

    assertThat(stale).as("pages of %s that are out of date; run `%s`", PAGES, COMMAND).isEmpty();
  }

  @Test
  void whatIsReleasedStays() throws IOException {
    List<String> now = CONTENTS.entries().stream().map(ReferenceTest::promise).sorted().toList();
    if (REGENERATE) {
      Files.writeString(RELEASED, String.join("\n", now) + "\n");
    }
    List<String> released = Files.readAllLines(RELEASED);

    assertThat(released.stream().filter(line -> !now.contains(line)))
        .as(
            "released names that were removed or changed. Worksheets rely on them: put them back, and give"
                + " new behaviour a new name. Only after adding an optional last parameter, an answer or a column, run `%s`",
            COMMAND)
        .isEmpty();
    assertThat(now.stream().filter(line -> !released.contains(line)))
        .as("new names that %s lacks; once they are final, run `%s`", RELEASED, COMMAND)
        .isEmpty();
  }

  @Test
  void aProcedureShowsItsAnswersAndChecks() {
    String text =
        """
        def tie(F: kN "Load", n: 1 = 2 "Factor | margin")
          > Sizes a tie by $F/A$.
          A = n*F / 100 MPa "Area"
          check A < 1 m^2 "Fits"
          answer A
        end
        """;
    Statement tie = Parser.parse(Source.of("tie", text), new Problems()).statements().get(0);

    assertThat(new FormulaEntry("", (Statement.Def) tie).article().markdown())
        .contains(
            "Sizes a tie by `F/A`.",
            "| `n` | `1` | `2` | Factor \\| margin |",
            "| `A` | Area |",
            "| `A < 1 m^2` | Fits |");
  }

  /** All that a worksheet can rely on; a parameter with a default ends in a question mark. */
  private static String promise(Entry entry) {
    String name = (entry.module().isEmpty() ? "built-in" : entry.module()) + " " + entry.name();
    if (entry instanceof TableEntry table) {
      return name
          + " columns "
          + String.join(
              ", ", table.cells().table().columns().stream().map(TableEntry::heading).toList());
    }
    if (entry instanceof FormulaEntry formula) {
      List<String> parameters =
          formula.definition().parameters().stream()
              .map(parameter -> Signatures.of(parameter).replaceFirst("(?s) = .*", "?"))
              .toList();
      return name
          + "("
          + String.join(", ", parameters)
          + ")"
          + (formula.answers().isEmpty() ? "" : " answers " + String.join(", ", formula.answers()));
    }
    return name;
  }
}
