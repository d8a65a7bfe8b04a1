package mdw;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import mdw.source.Decoder;
import mdw.source.DeepStack;
import mdw.source.InputException;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.syntax.Formatter;

/** Takes any bytes along the whole path to the working. {@code .ci/steps/fuzz} drives it. */
public final class FuzzTarget {
  private static final List<Format> WRITTEN =
      List.of(Format.TEXT, Format.MARKDOWN, Format.LATEX, Format.HTML);

  private FuzzTarget() {}

  /** Jazzer's entry. Worksheets can read only the folder that {@code mdw.fuzz.root} names. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    Path root = Path.of(Objects.requireNonNull(System.getProperty("mdw.fuzz.root")));
    DeepStack.call(
        () -> {
          layOut(bytes);
          return writeEveryWay(Worksheet.ofBytes("sheet.mdw", bytes).withRoot(root).run());
        });
  }

  /** Everything that can be printed of a result, run together. */
  static String writeEveryWay(Result result) {
    StringBuilder all = new StringBuilder();
    result.diagnostics().forEach(diagnostic -> all.append(diagnostic.text(false)));
    Report report = Report.of(result);
    all.append(report.text(Format.JSON));
    if (result.status() != Status.ERROR) {
      WRITTEN.forEach(format -> all.append(report.text(format)));
      for (Report other :
          List.of(
              report.withWorking(Report.Working.NUMBERS),
              report.withWorking(Report.Working.BRIEF),
              report.withWorking(Report.Working.AUDIT),
              report.withPart(Report.Part.QUESTION),
              report.withPart(Report.Part.ANSWERS))) {
        all.append(other.text(WRITTEN.get(all.length() % WRITTEN.size())));
      }
    }
    return all.toString();
  }

  private static void layOut(byte[] bytes) {
    Source source;
    try {
      source = Decoder.decode("sheet.mdw", null, bytes);
    } catch (InputException notText) {
      return;
    }
    Problems faults = new Problems();
    String once = Formatter.format(source, faults);
    if (faults.list().stream().anyMatch(fault -> fault.code().equals("cannot-format"))) {
      throw new AssertionError("the layout changes the meaning");
    }
    if (once != null && !once.equals(Formatter.format(Source.of("again.mdw", once), faults))) {
      throw new AssertionError("the layout does not settle");
    }
  }
}
