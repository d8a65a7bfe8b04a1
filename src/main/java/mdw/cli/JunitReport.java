package mdw.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mdw.Check;
import mdw.Diagnostic;
import mdw.Status;
import mdw.render.Printable;
import mdw.render.Xml;

/** JUnit XML: a suite for each worksheet, with a case for running it and one for each check. */
final class JunitReport {
  private JunitReport() {}

  /**
   * Cases have a {@code file} and a {@code line} if {@code withPlaces}; some schemas forbid them.
   */
  static String of(List<Findings> all, boolean withPlaces) {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<testsuites").append(counts("mdw", all)).append(">\n");
    for (Findings findings : all) {
      xml.append("  <testsuite").append(counts(findings.name(), List.of(findings))).append(">\n");
      String top = withPlaces ? place(findings.name(), 1) : "";
      xml.append(testCase(findings, "runs without errors", top, outcome(findings)));
      Map<String, Integer> uses = new HashMap<>();
      for (Check check : findings.checks()) {
        String name = "line " + check.line() + check.label().map(label -> ": " + label).orElse("");
        int use = uses.merge(name, 1, Integer::sum);
        String failure =
            check.passed()
                ? ""
                : element("failure", attribute("message", check.description()), check.toString());
        xml.append(
            testCase(
                findings,
                use == 1 ? name : name + " (" + use + ")",
                withPlaces ? place(check.file(), check.line()) : "",
                failure));
      }
      xml.append("  </testsuite>\n");
    }
    return xml.append("</testsuites>\n").toString();
  }

  private static String counts(String name, List<Findings> all) {
    return attribute("name", name)
        + attribute("tests", all.stream().mapToInt(f -> 1 + f.checks().size()).sum())
        + attribute(
            "failures",
            all.stream().mapToInt(f -> f.failures().size() + (f.failsOnWarnings() ? 1 : 0)).sum())
        + attribute("errors", all.stream().filter(f -> f.status() == Status.ERROR).count());
  }

  private static String outcome(Findings findings) {
    StringBuilder text = new StringBuilder();
    findings.diagnostics().forEach(text::append);
    if (findings.failsOnWarnings()) {
      return element(
          "failure",
          attribute("message", findings.diagnostics().get(0).message()),
          text.toString());
    }
    if (findings.status() != Status.ERROR) {
      return text.isEmpty() ? "" : element("system-err", "", text.toString());
    }
    String message =
        findings.diagnostics().stream()
            .filter(Diagnostic::isError)
            .map(Diagnostic::message)
            .findFirst()
            .orElse(String.valueOf(findings.fault()));
    return element("error", attribute("message", message), text.toString());
  }

  private static String place(String file, int line) {
    return attribute("file", file) + attribute("line", line);
  }

  private static String testCase(Findings findings, String name, String place, String content) {
    String open =
        "    <testcase" + attribute("classname", findings.name()) + attribute("name", name) + place;
    return content.isEmpty() ? open + "/>\n" : open + ">\n" + content + "    </testcase>\n";
  }

  private static String element(String name, String attributes, String text) {
    return "      <" + name + attributes + ">" + escaped(text) + "</" + name + ">\n";
  }

  private static String attribute(String name, Object value) {
    return " " + name + "=\"" + Xml.escape(value.toString()) + "\"";
  }

  private static String escaped(String text) {
    return Printable.lines(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
