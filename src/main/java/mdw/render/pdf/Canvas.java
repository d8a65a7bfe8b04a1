package mdw.render.pdf;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDBorderStyleDictionary;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;

/** Paints on one page, in points from its top left corner. Colours are 0xRRGGBB. */
final class Canvas implements Closeable {
  private final PDPage page;
  private final PDPageContentStream content;
  private final Fonts fonts;
  private final double height;
  private @Nullable TextStyle current;

  Canvas(PDDocument file, PDPage page, Fonts fonts) throws IOException {
    this.page = page;
    this.content = new PDPageContentStream(file, page, PDPageContentStream.AppendMode.APPEND, true);
    this.fonts = fonts;
    this.height = page.getMediaBox().getHeight();
  }

  /** Every character must be in the style's own font. */
  void text(String text, TextStyle style, double x, double y) throws IOException {
    if (!style.equals(current)) {
      fillColour(style.colour());
      content.setFont(fonts.embedded(style.face()), (float) style.size());
      current = style;
    }
    content.beginText();
    content.newLineAtOffset(round(x), up(y));
    content.showText(text);
    content.endText();
  }

  /** Paints text that can be found and copied but not seen, to stand for a sign that is drawn. */
  void unseen(Box box, double x, double y) throws IOException {
    content.setRenderingMode(RenderingMode.NEITHER);
    box.paint().at(this, x, y);
    content.setRenderingMode(RenderingMode.FILL);
  }

  /** Paints a box that a search or a copy takes for the given ASCII letter. */
  @SuppressWarnings("deprecation") // Poppler reads only inline properties, which have no other API.
  void readAs(char letter, Box box, double x, double y) throws IOException {
    content.appendRawCommands("/Span <</ActualText (" + letter + ")>> BDC\n");
    box.paint().at(this, x, y);
    content.endMarkedContent();
  }

  /** Paints a box to read upwards from a point. */
  void turned(Box box, double x, double y) throws IOException {
    transformed(box, new Matrix(0, 1, -1, 0, round(x), up(y)));
  }

  void scaled(Box box, double scale, double x, double y) throws IOException {
    transformed(box, new Matrix((float) scale, 0, 0, (float) scale, round(x), up(y)));
  }

  private void transformed(Box box, Matrix matrix) throws IOException {
    content.saveGraphicsState();
    content.transform(matrix);
    box.paint().at(this, 0, height);
    content.restoreGraphicsState();
    current = null;
  }

  /** Strokes a line through points, given as x and y in turn. */
  void line(int colour, double thickness, List<Double> dashes, double... points)
      throws IOException {
    float[] pattern = new float[dashes.size()];
    for (int i = 0; i < pattern.length; i++) {
      pattern[i] = dashes.get(i).floatValue();
    }
    content.setStrokingColor(part(colour, 16), part(colour, 8), part(colour, 0));
    content.setLineWidth((float) thickness);
    content.setLineDashPattern(pattern, 0);
    content.setLineJoinStyle(1);
    trace(points);
    content.stroke();
  }

  void polygon(int colour, double... points) throws IOException {
    fillColour(colour);
    trace(points);
    content.fill();
  }

  /** Fills an outline given as its start and then three points for each Bézier curve. */
  void curves(int colour, double... p) throws IOException {
    fillColour(colour);
    content.moveTo(round(p[0]), up(p[1]));
    for (int i = 2; i < p.length; i += 6) {
      content.curveTo(
          round(p[i]), up(p[i + 1]), round(p[i + 2]), up(p[i + 3]), round(p[i + 4]), up(p[i + 5]));
    }
    content.fill();
  }

  /** {@code turn} maps the unit square onto itself, to set the picture upright. */
  void image(PDImageXObject image, Matrix turn, double x, double y, double width, double depth)
      throws IOException {
    content.drawImage(
        image, turn.multiply(new Matrix(round(width), 0, 0, round(depth), round(x), up(y))));
  }

  /** Makes a painted box clickable; the caller says where the link leads. */
  PDAnnotationLink link(Box box, double x, double y) throws IOException {
    PDAnnotationLink link = new PDAnnotationLink();
    link.setRectangle(
        new PDRectangle(round(x), up(y + box.descent()), round(box.width()), round(box.height())));
    PDBorderStyleDictionary border = new PDBorderStyleDictionary();
    border.setWidth(0);
    link.setBorderStyle(border);
    page.getAnnotations().add(link);
    return link;
  }

  /** A height on this page, for a link or a bookmark to lead to. */
  PDPageXYZDestination place(double y) {
    PDPageXYZDestination place = new PDPageXYZDestination();
    place.setPage(page);
    place.setTop((int) up(y));
    return place;
  }

  private void trace(double... points) throws IOException {
    content.moveTo(round(points[0]), up(points[1]));
    for (int i = 2; i < points.length; i += 2) {
      content.lineTo(round(points[i]), up(points[i + 1]));
    }
  }

  private void fillColour(int colour) throws IOException {
    content.setNonStrokingColor(part(colour, 16), part(colour, 8), part(colour, 0));
    current = null;
  }

  private static float part(int colour, int shift) {
    return ((colour >> shift) & 0xff) / 255f;
  }

  private float up(double y) {
    return round(height - y);
  }

  private static float round(double length) {
    return Math.round(length * 64) / 64f;
  }

  @Override
  public void close() throws IOException {
    content.close();
  }
}
