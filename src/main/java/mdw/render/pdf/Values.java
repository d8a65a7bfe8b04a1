package mdw.render.pdf;

import java.util.ArrayList;
import java.util.List;
import mdw.render.element.Element;
import org.jspecify.annotations.Nullable;

/** Sets lists of named values: the data, the answers and the summary. */
final class Values {
  private static final double GUTTER = 22;
  private static final double FRAME = 6;

  private final Galley galley;
  private final Phrases phrases;

  Values(Galley galley, Phrases phrases) {
    this.galley = galley;
    this.phrases = phrases;
  }

  /** Names, values and labels in three columns. The list may run over a page. */
  void data(List<Element.Quantity> data) {
    double measure = galley.width();
    double names = 44;
    double values = 70;
    for (Element.Quantity datum : data) {
      names = widen(names, phrases.formula(datum.symbol(), measure), 0.25 * measure);
      values = widen(values, phrases.formula(datum.value(), measure), 0.3 * measure);
    }
    double sign = equalsSign().width();
    for (int i = 0; i < data.size(); i++) {
      if (i < 2 || i == data.size() - 1) {
        galley.keep();
      }
      galley.gap(2.5);
      Element.Quantity datum = data.get(i);
      double name = Piece.width(phrases.formula(datum.symbol(), measure));
      List<Piece> pieces = equation(datum, measure - names - sign);
      pieces.add(0, Piece.tied(Box.blank(Math.max(0, names - name), 0, 0)));
      List<Box> lines = LineBreaker.lines(pieces, measure, names + sign);
      label(lines, datum.label(), names + sign + values + GUTTER, names + sign);
      galley.together(lines, 3);
    }
  }

  /** As many to a line as fit whole. */
  void flowing(List<Element.Quantity> items) {
    List<Piece> line = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Paragraph item = new Paragraph(phrases.letters());
      item.add(equation(items.get(i), galley.width()));
      item.add(items.get(i).ending(i + 1 == items.size()), TextStyle.ASIDE);
      Piece.append(line, 10, Piece.FREE, Piece.whole(item.pieces(), galley.width()));
    }
    galley.paragraph(line);
  }

  private static double widen(double column, List<Piece> pieces, double most) {
    double width = Piece.width(pieces);
    return width > most ? column : Math.max(column, width);
  }

  /** Puts a label in its column, or else after or under the last line. */
  private void label(List<Box> lines, @Nullable String label, double column, double indent) {
    if (label == null) {
      return;
    }
    List<Piece> words = phrases.words(label, TextStyle.ASIDE);
    int last = lines.size() - 1;
    double start = Math.max(column, lines.get(last).width() + GUTTER - 1);
    boolean beside = galley.width() - start >= Math.min(120, Piece.width(words));
    double x = beside ? start : indent;
    List<Box> wrapped = LineBreaker.lines(words, galley.width() - x);
    if (beside) {
      lines.set(last, lines.get(last).with(x, wrapped.remove(0)));
    }
    wrapped.forEach(line -> lines.add(line.padded(x, 0)));
  }

  private Box equalsSign() {
    double room = 0.28 * TextStyle.BODY.size();
    return phrases.letters().box("=", TextStyle.BODY).padded(room, room);
  }

  private List<Piece> equation(Element.Quantity datum, double limit) {
    List<Piece> pieces = phrases.formula(datum.symbol(), limit);
    pieces.add(Piece.tied(equalsSign()));
    pieces.addAll(phrases.formula(datum.value(), limit));
    return pieces;
  }

  /** The title and one frame round all the values, with their labels outside it. */
  void answer(String title, List<Element.Quantity> data) {
    Box word = phrases.letters().box(title, TextStyle.BODY.bold());
    double left = word.width() + 10;
    double measure = galley.width() - left - 2 * FRAME - 4;
    double names = 0;
    for (Element.Quantity datum : data) {
      names = widen(names, phrases.formula(datum.symbol(), measure), 0.3 * measure);
    }
    List<List<Box>> entries = new ArrayList<>();
    double inner = 0;
    for (Element.Quantity datum : data) {
      double name = Piece.width(phrases.formula(datum.symbol(), measure));
      List<Piece> pieces = equation(datum, 0.6 * measure);
      pieces.add(0, Piece.tied(Box.blank(Math.max(0, names - name), 0, 0)));
      List<Box> lines = LineBreaker.lines(pieces, measure, names + equalsSign().width());
      inner = Math.max(inner, lines.stream().mapToDouble(Box::width).max().orElse(0));
      entries.add(lines);
    }
    double width = inner + 2 * FRAME + 4;
    List<Box> rows = new ArrayList<>();
    for (int i = 0; i < data.size(); i++) {
      List<Box> lines = entries.get(i);
      lines.replaceAll(line -> Box.blank(left + width, 0, 0).with(left + FRAME + 2, line));
      answerLabel(lines, data.get(i).label(), left, width);
      rows.addAll(lines);
    }
    for (int i = 0; i < rows.size(); i++) {
      Box row = framed(rows.get(i), left, width, i == 0, i == rows.size() - 1);
      rows.set(i, i == 0 ? word.with(0, row) : row);
    }
    for (int i = 0; i < rows.size(); i++) {
      if (i > 0) {
        galley.keepIfCheap();
      }
      galley.add(rows.get(i));
    }
  }

  private void answerLabel(List<Box> lines, @Nullable String label, double left, double width) {
    if (label != null && galley.width() - left - width - GUTTER < 120) {
      for (Box line :
          LineBreaker.lines(phrases.words(label, TextStyle.ASIDE), width - 2 * FRAME - 4)) {
        lines.add(line.padded(left + FRAME + 2, 0));
      }
    } else {
      label(lines, label, 0, left);
    }
  }

  /** One slice of the frame, so that a very long answer can still run over a page. */
  private static Box framed(Box line, double left, double width, boolean first, boolean last) {
    Box row = line.spaced(first ? FRAME : 1.5, last ? FRAME - 1 : 1);
    return row.and(
        (canvas, x, y) -> {
          double top = y - row.ascent();
          double foot = y + row.descent();
          double west = x + left;
          double east = west + width;
          if (first) {
            canvas.line(
                TextStyle.BLACK, 0.9, List.of(), west, foot, west, top, east, top, east, foot);
          }
          if (last) {
            canvas.line(
                TextStyle.BLACK, 0.9, List.of(), west, top, west, foot, east, foot, east, top);
          }
          if (!first && !last) {
            canvas.line(TextStyle.BLACK, 0.9, List.of(), west, top, west, foot);
            canvas.line(TextStyle.BLACK, 0.9, List.of(), east, top, east, foot);
          }
        });
  }
}
