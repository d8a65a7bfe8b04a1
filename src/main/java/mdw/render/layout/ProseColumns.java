package mdw.render.layout;

import java.util.List;
import mdw.render.LineBreaks;
import mdw.render.ProseTree;
import mdw.render.ProseTree.Phrase;
import mdw.render.Widths;

/** How narrow the columns of a table in prose can be, in ems, with each word and number whole. */
public final class ProseColumns {
  /** A wider word, such as an address, may break anywhere. */
  private static final double WIDEST_WORD = 11;

  private static final double BOLD = 1.1;
  private static final double CODE_LETTER = 0.56;
  private static final double PICTURE = 5;

  private final double[] widths;

  public ProseColumns(ProseTree.Grid grid) {
    widths = new double[grid.columns().size()];
    for (int i = 0; i < widths.length; i++) {
      widths[i] = BOLD * least(grid.head().cells().get(i));
      for (ProseTree.Row row : grid.rows()) {
        widths[i] = Math.max(widths[i], least(row.cells().get(i)));
      }
    }
  }

  public double least(int column) {
    return widths[column];
  }

  /** The columns of each band. */
  public List<List<Integer>> bands(double padding, double room) {
    return LineBreaks.bands(widths, padding, room - padding);
  }

  public static boolean hasLongWord(String text) {
    return Widths.of(text) > WIDEST_WORD && widestWord(text) > WIDEST_WORD;
  }

  public static boolean hasLongWord(List<Phrase> cell) {
    return least(cell) >= WIDEST_WORD;
  }

  private static double least(List<Phrase> cell) {
    double least = 0;
    for (Phrase phrase : cell) {
      least = Math.max(least, least(phrase));
    }
    return least;
  }

  private static double least(Phrase phrase) {
    if (phrase instanceof ProseTree.Words words) {
      return Math.min(widestWord(words.text()), WIDEST_WORD);
    } else if (phrase instanceof ProseTree.Code code) {
      return Math.min(CODE_LETTER * code.text().length(), WIDEST_WORD);
    } else if (phrase instanceof ProseTree.Emphasis emphasis) {
      return BOLD * least(emphasis.phrases());
    } else if (phrase instanceof ProseTree.Link link) {
      return least(link.phrases());
    } else if (phrase instanceof ProseTree.Formula formula) {
      return Folds.leastWidth(Atoms.of(formula.notation()));
    }
    return phrase instanceof ProseTree.Picture ? PICTURE : 0;
  }

  private static double widestWord(String text) {
    double widest = 0;
    for (String word : text.split(" ", -1)) {
      widest = Math.max(widest, Widths.of(word));
    }
    return widest;
  }
}
