package mdw.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.syntax.Operator;

/**
 * Finds the cells that a text which is in no row may mean. Only whole words and numbers count: a
 * grade that differs by one digit is another material, not a slip.
 */
final class NearTexts {
  private static final int MOST_OFFERED = 4;
  private static final int LONGEST_TEXT = 80;
  private static final Pattern WORD = Pattern.compile("\\p{L}+|[0-9]+(?:[./][0-9]+)?");

  private NearTexts() {}

  /** Such as {@code did you mean "1045 CD"? }, or nothing. */
  static String offer(Term.Lookup lookup, Selection rows, Evaluator evaluator, Frame frame) {
    Set<String> offered = new LinkedHashSet<>();
    Terms.any(
        lookup.condition(),
        term -> {
          if (term instanceof Term.Compare match
              && match.operators().equals(List.of(Operator.EQUAL))
              && match.operands().get(0) instanceof Term.Cell cell
              && cell.target() instanceof Term.Ref row
              && row.variable() == lookup.row()) {
            Term other = match.operands().get(1);
            Object wanted =
                other instanceof Term.Ref ref
                    ? evaluator.frameOf(ref.variable(), frame).get(ref.variable())
                    : other instanceof Term.Known known ? known.value() : null;
            if (wanted instanceof String text) {
              offered.addAll(near(text, new ColumnValues(rows, cell.column(), lookup.span())));
            }
          }
          return false;
        });
    return offered.isEmpty() || offered.size() > MOST_OFFERED
        ? ""
        : "did you mean " + String.join(" or ", offered) + "? ";
  }

  private static List<String> near(String text, ColumnValues cells) {
    List<String> wanted = words(text);
    List<String> near = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      if (ColumnValues.find(cells, i) instanceof String cell) {
        if (cell.equals(text)) {
          return List.of();
        }
        List<String> words = words(cell);
        if (holds(words, wanted) || holds(wanted, words)) {
          near.add(Messages.quoted(cell));
        }
      }
    }
    return near;
  }

  private static boolean holds(List<String> whole, List<String> part) {
    return !part.isEmpty() && Collections.indexOfSubList(whole, part) >= 0;
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    Matcher word = WORD.matcher(text.length() > LONGEST_TEXT ? "" : text.toLowerCase(Locale.ROOT));
    while (word.find()) {
      words.add(word.group());
    }
    return words;
  }
}
