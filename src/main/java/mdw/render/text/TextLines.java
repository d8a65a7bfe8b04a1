package mdw.render.text;

import static mdw.render.text.Typewriter.PLAIN;

import java.util.ArrayList;
import java.util.List;
import mdw.render.element.Element;
import org.jspecify.annotations.Nullable;

/** Types lists of quantities. The last line is left open. */
final class TextLines {
  static final int INDENT = 2;

  private static final int WIDEST_ALIGNED = 36;
  private static final int WIDEST_VALUE = 32;

  private final Typewriter out;

  TextLines(Typewriter out) {
    this.out = out;
  }

  /** As many to a line as fit whole. */
  void flowing(List<Element.Quantity> items) {
    out.to(INDENT);
    for (int i = 0; i < items.size(); i++) {
      BreakableText item =
          BreakableText.of(items.get(i).equation())
              .words(items.get(i).ending(i + 1 == items.size()));
      if (i > 0 && out.skip(2).column() + item.width() > out.width()) {
        out.end().to(INDENT);
      }
      out.flow(item, 2 * INDENT, 0, PLAIN);
    }
  }

  /** Each datum starts at {@code indent}; the marks go beside the first. */
  void data(List<Element.Quantity> data, int indent, String style, @Nullable String marks) {
    List<BreakableText> symbols = new ArrayList<>(data.size());
    List<BreakableText> values = new ArrayList<>(data.size());
    int symbolRoom = 0;
    int valueRoom = 0;
    for (Element.Quantity datum : data) {
      BreakableText symbol = BreakableText.of(datum.symbol());
      BreakableText value = BreakableText.of(datum.value());
      symbols.add(symbol);
      values.add(value);
      symbolRoom = Math.max(symbolRoom, symbol.width() > WIDEST_ALIGNED ? 0 : symbol.width());
      valueRoom = Math.max(valueRoom, value.width() > WIDEST_VALUE ? 0 : value.width());
    }
    int valueColumn = indent + symbolRoom + 3;
    for (int i = 0; i < data.size(); i++) {
      if (i > 0) {
        out.end();
      }
      out.to(Math.max(indent, indent + symbolRoom - symbols.get(i).width()));
      out.flow(symbols.get(i).unbroken(" ="), indent, 0, style).skip(1);
      out.flow(values.get(i), valueColumn + 1, 0, style);
      String label = data.get(i).label();
      if (label != null) {
        label(BreakableText.of(label), valueColumn + valueRoom + 4);
      }
      out.marks(i == 0 ? marks : null);
    }
  }

  private void label(BreakableText label, int column) {
    if (out.column() + 4 <= column) {
      out.to(column).flow(label, column + INDENT, 0, PLAIN);
    } else {
      out.after(4, label, column, PLAIN);
    }
  }
}
