package mdw.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import mdw.render.Unicode;
import mdw.source.Problem;
import mdw.source.Span;
import mdw.working.document.Ledger;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.jspecify.annotations.Nullable;

/** A worksheet's diagnostics and failures, as the protocol has them. */
final class EditorDiagnostics {
  private static final int MOST_FAILURES = 1000;

  private EditorDiagnostics() {}

  static List<org.eclipse.lsp4j.Diagnostic> of(Analysis sheet, Buffers buffers, Abilities editor) {
    List<Problem> failures = sheet.failed() ? failures(sheet.results().ledger()) : List.of();
    return Stream.concat(
            sheet.diagnostics().stream(), failures.stream().distinct().limit(MOST_FAILURES))
        .map(found -> convert(found, sheet, buffers, editor))
        .toList();
  }

  private static List<Problem> failures(Ledger ledger) {
    List<Problem> failures = new ArrayList<>();
    for (Ledger.Check check : ledger.checks()) {
      if (!check.passed()) {
        String found = Unicode.of(check.comparison()) + ", " + check.verdict().words();
        failures.add(Problem.error("check-failed", check.place(), labelled(check.label(), found)));
      }
    }
    for (Ledger.Expectation expectation : ledger.expectations()) {
      if (!expectation.passed()) {
        String found =
            "expected "
                + Unicode.of(expectation.subject())
                + " = "
                + Unicode.of(expectation.expected())
                + ", found "
                + Unicode.of(expectation.actual())
                + (expectation.erratum() ? " (marked as an erratum, yet it holds)" : "");
        failures.add(
            Problem.error(
                "expectation-failed", expectation.place(), labelled(expectation.label(), found)));
      }
    }
    return failures;
  }

  private static String labelled(@Nullable String label, String text) {
    return label == null ? text : label + ": " + text;
  }

  /** A fault in another file is shown at the line that takes that file in. */
  static org.eclipse.lsp4j.Diagnostic convert(
      Problem found, Analysis sheet, Buffers buffers, Abilities editor) {
    Span place = found.span();
    String message = found.message() + (found.help() == null ? "" : "\nhelp: " + found.help());
    List<DiagnosticRelatedInformation> related = new ArrayList<>();
    if (!sheet.holds(place)) {
      Path file = place.source().path();
      if (file != null) {
        message = "in " + file.getFileName() + ", " + place.lineOrCell() + ": " + message;
        related.add(new DiagnosticRelatedInformation(buffers.location(place), found.message()));
      }
      place =
          Objects.requireNonNullElse(
              sheet.declared().gateway(place.source()), new Span(sheet.source(), 0, 0));
    }
    for (Problem.Label label : found.labels()) {
      if (sheet.holds(label.span())) {
        related.add(new DiagnosticRelatedInformation(buffers.location(label.span()), label.text()));
      }
    }
    DiagnosticSeverity severity =
        found.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
    org.eclipse.lsp4j.Diagnostic converted =
        new org.eclipse.lsp4j.Diagnostic(
            Positions.range(place), message, severity, "mdw", found.code());
    if (editor.showsRelatedPlaces()) {
      converted.setRelatedInformation(related);
    }
    return converted;
  }
}
