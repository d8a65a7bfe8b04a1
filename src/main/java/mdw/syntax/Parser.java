package mdw.syntax;

import java.util.List;
import mdw.source.InputException;
import mdw.source.Problems;
import mdw.source.Source;
import org.jspecify.annotations.Nullable;

/** Reads worksheets. A mistake is reported and spoils only its own statement. */
public final class Parser {
  private Parser() {}

  public static Sheet parse(Source source, Problems out) {
    return new Sheet(source, parse(source, 0, source.text().length(), out));
  }

  /** The statements between two offsets, which must enclose whole lines. */
  public static List<Statement> parse(Source source, int start, int end, Problems out) {
    return new BlockReader(source, start, end, null).read(out);
  }

  /** The one expression between two offsets, or null after reporting why it is none. */
  public static @Nullable Expr expression(Source source, int start, int end, Problems out) {
    LineParser parser = new LineParser();
    try {
      Expr formula = parser.formula(source, start, end);
      parser.reportWarnings(out);
      return formula;
    } catch (InputException e) {
      out.add(e.diagnostic());
      return null;
    }
  }
}
