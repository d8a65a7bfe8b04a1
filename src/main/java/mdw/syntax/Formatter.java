package mdw.syntax;

import java.util.List;
import java.util.Optional;
import mdw.source.DeepStack;
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.source.Span;
import org.jspecify.annotations.Nullable;

/** Writes a worksheet in its one layout. Only spaces and blank lines change. */
public final class Formatter {
  private Formatter() {}

  /** The new text, with {@code \n} line ends, or null after reporting why there is none. */
  public static @Nullable String format(Source source, Problems out) {
    return DeepStack.call(() -> Optional.ofNullable(verified(source, out))).orElse(null);
  }

  private static @Nullable String verified(Source source, Problems out) {
    Problems found = new Problems();
    List<Statement> tree = Parser.parse(source, found).statements();
    if (found.hasErrors()) {
      found.list().stream().filter(Problem::isError).forEach(out::add);
      return null;
    }
    Printer printer = new Printer(source);
    new BlockReader(source, 0, source.text().length(), printer).read(new Problems());
    String text = printer.finish();
    if (text.equals(source.text())) {
      return text;
    }
    Problems foundAgain = new Problems();
    Sheet again = Parser.parse(Source.of(source.name(), text), foundAgain);
    if (messages(found).equals(messages(foundAgain))
        && new Likeness().same(tree, again.statements())) {
      return text;
    }
    out.add(
        Problem.error(
                "cannot-format",
                new Span(source, 0, 0),
                "laying this file out would change its meaning, so it is left as it is")
            .withHelp("this is a fault in mdw; please report it with the worksheet"));
    return null;
  }

  private static List<String> messages(Problems found) {
    return found.list().stream().map(Problem::message).toList();
  }
}
