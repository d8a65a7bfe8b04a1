package mdw.render.pdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** The pages of one file: their margins, their strips and their feet. */
final class PdfPages {
  static final double MARGIN = 60;

  /** How much narrower the text is where marks stand beside it. */
  static final double MARKS_ROOM = 58;

  /** A picture is no taller, so that it fits a page with its title. */
  static final double TALLEST = 520;

  private static final double FOOT = 70;

  private final PDDocument file;
  private final Fonts fonts;
  private final PDRectangle size;
  private final List<Box> titles = new ArrayList<>();
  private final List<PDPage> pages = new ArrayList<>();

  PdfPages(PDDocument file, Fonts fonts, boolean letter) {
    this.file = file;
    this.fonts = fonts;
    this.size = letter ? PDRectangle.LETTER : PDRectangle.A4;
  }

  double width() {
    return size.getWidth() - 2 * MARGIN;
  }

  double depth() {
    return size.getHeight() - MARGIN - FOOT;
  }

  /** How many pages there are so far. */
  int count() {
    return pages.size();
  }

  /** Adds an empty page, whose foot will carry the title. */
  PDPage add(Box title) {
    PDPage page = new PDPage(size);
    file.addPage(page);
    pages.add(page);
    titles.add(title);
    return page;
  }

  void paint(PDPage page, List<Strip> strips) {
    try (Canvas canvas = new Canvas(file, page, fonts)) {
      Map<Strip.Bar, Double> tops = new LinkedHashMap<>();
      Map<Strip.Bar, Double> feet = new HashMap<>();
      double y = MARGIN - (strips.isEmpty() ? 0 : strips.get(0).gap());
      for (Strip strip : strips) {
        double top = y + strip.gap();
        y += strip.height();
        strip.box().paint().at(canvas, MARGIN, top + strip.box().ascent());
        for (Strip.Bar bar : strip.bars()) {
          tops.putIfAbsent(bar, top);
          feet.put(bar, y);
        }
      }
      for (Map.Entry<Strip.Bar, Double> entry : tops.entrySet()) {
        Strip.Bar bar = entry.getKey();
        double x = MARGIN + bar.x + bar.thickness / 2;
        double foot = feet.getOrDefault(bar, y);
        canvas.line(bar.colour, bar.thickness, List.of(), x, entry.getValue() - 1, x, foot + 1);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Paints every page's title and number, once the number of pages is known. */
  void paintFeet(Letters letters) throws IOException {
    double y = size.getHeight() - 38;
    for (int i = 0; i < pages.size(); i++) {
      try (Canvas canvas = new Canvas(file, pages.get(i), fonts)) {
        Box number = letters.box("Page " + (i + 1) + " of " + pages.size(), TextStyle.FOOT);
        Galley.rule(width(), 0.4, TextStyle.RULE).paint().at(canvas, MARGIN, y - 12);
        titles.get(i).with(width() - number.width(), number).paint().at(canvas, MARGIN, y);
      }
    }
  }
}
