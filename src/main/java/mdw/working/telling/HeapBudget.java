package mdw.working.telling;

import java.util.function.Supplier;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.source.Source;
import mdw.source.Span;

/** How long a working may grow in this heap, by the bytes that a term takes in each use. */
public enum HeapBudget {
  LEDGER(130),
  TEXT(260),
  MARKUP(400),
  PDF(700),
  HTML(1500),
  /** The last good report is kept while the next is written. */
  PREVIEW(3000),
  DOCX(3000);

  private final int bytesPerTerm;

  /**
   * The writers' figures are measured and rounded up; those of the ledger and preview are
   * estimates.
   */
  HeapBudget(int bytesPerTerm) {
    this.bytesPerTerm = bytesPerTerm;
  }

  public long terms() {
    return Runtime.getRuntime().maxMemory() / bytesPerTerm;
  }

  /** Counting terms only estimates the memory, so running out of it gives the same error. */
  public static <T> T guarded(Source source, Supplier<T> writing) {
    try {
      return writing.get();
    } catch (OutOfMemoryError e) {
      throw exceeded(source);
    }
  }

  public static InputException exceeded(Source source) {
    return new InputException(
        Problem.error(
                "limit-exceeded",
                new Span(source, 0, 0),
                "the working is too long to be written in this format with the memory at hand")
            .withHelp("divide the worksheet, or allow more with MDW_JAVA_OPTS=-Xmx4g"));
  }
}
