package mdw.library;

import static org.assertj.core.api.Assertions.assertThat;

import mdw.source.Source;
import mdw.syntax.Statement;
import org.junit.jupiter.api.Test;

class LibraryFileTest {
  @Test
  void hiddenTablesAreIndexedAndThoseOfAFormulaAreNot() {
    LibraryFile file =
        new LibraryFile(
            Source.of(
                "stdlib/sample.mdw",
"""
hide table sizes reference "Book"
  | d [mm] |
  | 5 |
end

def f(a: mm)
  hide
    table own
      | d [mm] |
      | {a} |
    end
  end
  y = sum(own.d)
end
"""));
    assertThat(file.entries(true)).containsOnlyKeys("sizes");
    assertThat(file.entries(true).get("sizes").table().references()).containsExactly("Book");
    assertThat(((Statement.Def) file.entries(false).get("f").statement()).body()).hasSize(2);
  }
}
