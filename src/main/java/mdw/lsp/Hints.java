package mdw.lsp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import mdw.program.Action;
import mdw.program.Variable;
import mdw.render.Unicode;
import mdw.source.Span;
import mdw.working.document.Ledger;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Results and verdicts, at the ends of their lines. */
final class Hints {
  private static final int LONGEST = 90;

  private final Analysis sheet;
  private final Results results;
  private final TreeMap<Integer, List<String>> byLine = new TreeMap<>();

  Hints(Analysis sheet) {
    this.sheet = sheet;
    this.results = sheet.results();
    for (Action action : sheet.program().actions()) {
      if (action instanceof Action.Defining defining) {
        addResult(defining);
      }
    }
    results.ledger().checks().stream()
        .collect(
            Collectors.groupingBy(Ledger.Check::place, LinkedHashMap::new, Collectors.toList()))
        .forEach((place, checks) -> add(place, verdict(checks)));
    for (Ledger.Expectation expectation : results.ledger().expectations()) {
      boolean agrees = expectation.passed() != expectation.erratum();
      add(
          expectation.place(),
          mark(expectation.passed())
              + (agrees ? "agrees: " : "differs: ")
              + Unicode.of(expectation.actual()));
    }
  }

  private void addResult(Action.Defining action) {
    boolean step = action instanceof Action.Step;
    List<String> shown = new ArrayList<>();
    for (Variable variable : action.variables()) {
      String value = results.value(variable.name());
      if (value == null) {
        shown.addAll(results.members(variable));
      } else if (results.step(variable.name()) != null || !step) {
        // A value that stands as it was typed has no step, and needs no hint.
        shown.add((step ? "" : variable.name() + " ") + "= " + value);
      }
    }
    String text = String.join(",  ", shown);
    int cut = text.lastIndexOf(", ", LONGEST);
    // Half a number would be a wrong one.
    add(action.span(), text.length() > LONGEST && cut > 0 ? text.substring(0, cut) + ", …" : text);
  }

  /** A place has several checks where it calls a procedure, or is in one that is called again. */
  private static String verdict(List<Ledger.Check> checks) {
    Ledger.Check worst =
        Collections.max(
            checks,
            Comparator.comparing((Ledger.Check check) -> !check.passed())
                .thenComparingDouble(
                    check -> Double.isNaN(check.utilisation()) ? -1 : check.utilisation()));
    return mark(worst.passed())
        + (worst.erratum() ? "erratum: " : "")
        + worst.verdict().words()
        + (checks.size() == 1 ? "" : ", worst of " + checks.size() + " checks");
  }

  private static String mark(boolean passed) {
    return passed ? "✓ " : "✗ ";
  }

  private void add(Span place, String text) {
    if (sheet.holds(place) && !text.isEmpty()) {
      boolean block = place.text().endsWith("end");
      int line = block ? place.line() : place.source().lineAt(place.end());
      byLine.computeIfAbsent(line, number -> new ArrayList<>()).add(text);
    }
  }

  List<InlayHint> within(Range range) {
    List<InlayHint> hints = new ArrayList<>();
    byLine.forEach(
        (line, texts) -> {
          if (range.getStart().getLine() < line && line - 1 <= range.getEnd().getLine()) {
            Position end = new Position(line - 1, sheet.source().lineText(line).length());
            InlayHint hint = new InlayHint(end, Either.forLeft(String.join("   ", texts)));
            hint.setPaddingLeft(true);
            hints.add(hint);
          }
        });
    return hints;
  }
}
