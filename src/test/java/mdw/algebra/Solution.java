package mdw.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import mdw.check.Checker;
import mdw.eval.Interpreter;
import mdw.eval.Run;
import mdw.program.Action;
import mdw.program.Program;
import mdw.program.Term;
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.source.Workspace;
import mdw.syntax.Parser;
import org.jspecify.annotations.Nullable;

/** What came of the last {@code solve} of a worksheet. */
record Solution(Outcome.@Nullable Solved outcome, List<Problem> diagnostics) {
  static Solution of(String worksheet) {
    Problems out = new Problems();
    Program program =
        Checker.check(
            Parser.parse(Source.of("sheet.mdw", worksheet), out),
            Workspace.under(Path.of(".")),
            List.of(),
            out);
    Run run = Interpreter.run(program, out);
    Outcome.Solved outcome = null;
    for (Action action : program.actions()) {
      if (action instanceof Action.Solve) {
        outcome = run.globals().note(action, Outcome.Solved.class);
      }
    }
    return new Solution(outcome, out.list());
  }

  Outcome.Solved solved() {
    assertThat(diagnostics.stream().map(Problem::message)).isEmpty();
    return Objects.requireNonNull(outcome);
  }

  /** The value of the first unknown in SI, or else the code of the first diagnostic. */
  String summary() {
    return diagnostics.isEmpty()
        ? new BigDecimal(solved().values().get(0))
            .round(new MathContext(7))
            .stripTrailingZeros()
            .toPlainString()
        : diagnostics.get(0).code();
  }

  /** The rearranged formulas, in worksheet syntax. */
  List<String> formulas() {
    return solved().rearranged().stream()
        .map(step -> step.unknown().name() + " = " + text(step.formula()))
        .toList();
  }

  private static String text(Term term) {
    if (term instanceof Term.Ref ref) {
      return ref.variable().name();
    } else if (term instanceof Term.Literal literal) {
      return (literal.digits() + " " + literal.unit().ascii()).strip();
    } else if (term instanceof Term.Negate negate) {
      return "-" + text(negate.operand(), 4);
    } else if (term instanceof Term.WithUnit with) {
      return "(" + text(with.operand()) + ") " + with.unit().ascii();
    } else if (term instanceof Term.Apply apply) {
      return apply.function().word() + "(" + text(apply.arguments().get(0)) + ")";
    } else if (term instanceof Term.Binary binary) {
      int level = level(binary);
      String sign = binary.operator().ascii();
      return text(binary.left(), level == 4 ? 5 : level)
          + (level == 1 ? " " + sign + " " : sign)
          + text(binary.right(), level + 1);
    }
    return term.span().text();
  }

  private static String text(Term term, int least) {
    return level(term) < least ? "(" + text(term) + ")" : text(term);
  }

  private static int level(Term term) {
    if (term instanceof Term.Binary binary) {
      return switch (binary.operator()) {
        case ADD, SUBTRACT -> 1;
        case POWER -> 4;
        default -> 2;
      };
    }
    return term instanceof Term.Negate ? 3 : 5;
  }
}
