package mdw.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import mdw.check.Checker;
import mdw.program.Action;
import mdw.program.Table;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.source.Workspace;
import mdw.syntax.Parser;
import org.junit.jupiter.api.Test;

class RunTest {
  private static Run run(String sheet) {
    Problems out = new Problems();
    Run run =
        Interpreter.run(
            Checker.check(
                Parser.parse(Source.of("sheet.mdw", sheet), out),
                Workspace.under(Path.of(".")),
                List.of(),
                out),
            out);
    assertThat(out.list()).isEmpty();
    return run;
  }

  @Test
  void referencesAreThoseUsedOnceEachInOrder() {
    Run run =
        run(
"""
def never(x)
  reference "Never called"
  y = x
end
def twice(x)
  reference "Second"
  reference "First"
  y = 2*x
end
table unread reference "Never read"
  | d |
  | 1 |
end
table sizes source "Standard" reference "Third"
  | d |
  | 1 |
end
reference "First"
a = twice(1) + twice(2)
b = sum(sizes.d)
reference "Fourth"
""");
    assertThat(run.references()).containsExactly("First", "Second", "Third", "Fourth");
  }

  @Test
  void cautionsAreListedOnceAndNotedWhereTheyApply() {
    Run run =
        run(
"""
def f(r: mm)
  caution "Sharp" if r < 1 mm
  y = 2*r
end
table t "Sizes"
  | d | caution |
  | 1 | rare |
end
caution "Always"
caution "Never" if 1 > 2
a = f(0.5 mm)
b = f(0.6 mm)
row = item(t, 1)
""");
    List<Action> actions = run.program().actions();
    assertThat(run.cautions()).containsExactly("Always", "Sharp", "in “Sizes”, rare");
    assertThat(run.cautions().stream().map(text -> run.placeOf(text).line()))
        .containsExactly(9, 2, 13);
    assertThat(run.globals().note(actions.get(0), Boolean.class)).isTrue();
    assertThat(run.globals().note(actions.get(1), Boolean.class)).isFalse();
    assertThat(run.remarks(actions.get(3)).cautions()).containsExactly("Sharp");
    assertThat(run.failed()).isFalse();
  }

  @Test
  void onlyWhatStandsUnderHideIsHidden() {
    Run run =
        run(
"""
hide a = 1
b = 2
hide
  given c = 3
  solve d from d = c
end
hide table t
  | x [1] |
  | {a} |
end
solve f from f = 1
""");
    assertThat(run.program().actions())
        .map(action -> ((Action.Defining) action).hidden())
        .containsExactly(true, false, true, true, true, false);
  }

  @Test
  void aFilledCellIsInTheUnitOfItsColumn() {
    Run run =
        run(
"""
table t
  | d [mm] |
  | {2 in} |
  | 7.50 |
  | {1 m / 3} |
  | {1.0000000000004 m / 8} |
end
""");
    Variable variable = ((Action.Step) run.program().actions().get(0)).variable();
    Table filled = ((Selection) run.globals().get(variable)).table();
    Table.Column written = ((Type.Rows) variable.type()).table().columns().get(0);
    assertThat(filled.columns().get(0).cells())
        .containsExactly("50.8", "7.50", "333.333333333", "125");
    assertThat(filled.isComputed(0, filled.columns().get(0))).isTrue();
    assertThat(filled.isComputed(1, filled.columns().get(0))).isFalse();
    assertThat(new Row(filled, 0).find(written)).isEqualTo(0.0508);
  }
}
