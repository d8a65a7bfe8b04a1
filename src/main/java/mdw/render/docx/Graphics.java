package mdw.render.docx;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import mdw.render.Printable;
import mdw.render.ProseTree;
import mdw.render.Upright;
import mdw.render.Xml;
import mdw.render.element.Element;
import mdw.render.plot.Drawing;
import mdw.render.plot.Drawing.At;
import mdw.render.plot.Lettering;
import mdw.source.Image;
import org.jspecify.annotations.Nullable;

/** Pictures and plots as DrawingML. Each is a run, and lengths come in points. */
final class Graphics {
  private static final double POINTS_A_DOT = 0.75;
  private static final double TALLEST = 560;
  private static final String UNSEEN =
      "<a:prstGeom prst=\"rect\"/><a:noFill/><a:ln><a:noFill/></a:ln>";

  private final Parts parts;
  private final List<String> warnings;
  private final IdentityHashMap<Image, Image> upright = new IdentityHashMap<>();

  Graphics(Parts parts, List<String> warnings) {
    this.parts = parts;
    this.warnings = warnings;
  }

  String picture(ProseTree.Picture picture, double room) {
    Image image = upright.computeIfAbsent(picture.image(), stored -> Upright.of(picture, warnings));
    At dots = dots(image);
    if (dots == null) {
      warnings.add(
          "the picture " + Printable.line(picture.destination()) + " is damaged, and is left out");
      return Wml.run(picture.alt());
    }
    double scale = Math.min(POINTS_A_DOT, Math.min(room / dots.x(), TALLEST / dots.y()));
    At size = new At(scale * dots.x(), scale * dots.y());
    String content =
        ("<pic:pic><pic:nvPicPr><pic:cNvPr id=\"" + parts.nextId() + "\" name=\"Picture\"/>")
            + "<pic:cNvPicPr/></pic:nvPicPr><pic:blipFill>"
            + ("<a:blip r:embed=\"" + parts.picture(image) + "\"/>")
            + "<a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr>"
            + (place(new At(0, 0), size) + "<a:prstGeom prst=\"rect\"/></pic:spPr></pic:pic>");
    return inline(
        size, picture.alt(), "http://schemas.openxmlformats.org/drawingml/2006/picture", content);
  }

  /** A group of shapes that can be edited. */
  String figure(Element.Art art) {
    // LibreOffice cannot turn text inside a group.
    Drawing drawing = art.draw(true);
    At size = new At(drawing.width(), drawing.height());
    StringBuilder out = new StringBuilder("<wpg:wgp><wpg:cNvGrpSpPr/><wpg:grpSpPr><a:xfrm>");
    out.append("<a:off x=\"0\" y=\"0\"/>" + extent("a:ext", size));
    out.append("<a:chOff x=\"0\" y=\"0\"/>" + extent("a:chExt", size) + "</a:xfrm></wpg:grpSpPr>");
    // LibreOffice sizes a group by its members.
    out.append(shape(place(new At(0, 0), size) + UNSEEN, "<wps:bodyPr/>"));
    for (Drawing.Shape shape : drawing.shapes()) {
      if (shape instanceof Drawing.Polyline line) {
        out.append(path(line.points(), "", "<a:noFill/>" + stroke(line)));
      } else if (shape instanceof Drawing.Marker marker) {
        out.append(
            path(marker.outline(), "<a:close/>", fill(marker.ink()) + "<a:ln><a:noFill/></a:ln>"));
      } else if (shape instanceof Drawing.Label label) {
        out.append(label(label));
      }
    }
    String kind = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup";
    return inline(size, drawing.description(), kind, out + "</wpg:wgp>");
  }

  private String path(List<At> points, String ending, String paint) {
    var xs = points.stream().mapToDouble(At::x).summaryStatistics();
    var ys = points.stream().mapToDouble(At::y).summaryStatistics();
    At size =
        new At(
            Math.max(0.05, xs.getMax() - xs.getMin()), Math.max(0.05, ys.getMax() - ys.getMin()));
    StringBuilder out = new StringBuilder(place(new At(xs.getMin(), ys.getMin()), size));
    out.append("<a:custGeom><a:pathLst>");
    out.append("<a:path w=\"" + emu(size.x()) + "\" h=\"" + emu(size.y()) + "\">");
    String move = "a:moveTo";
    for (At point : points) {
      At inside = new At(point.x() - xs.getMin(), point.y() - ys.getMin());
      out.append("<" + move + ">" + point("a:pt", inside) + "</" + move + ">");
      move = "a:lnTo";
    }
    out.append(ending).append("</a:path></a:pathLst></a:custGeom>").append(paint);
    return shape(out.toString(), "<wps:bodyPr/>");
  }

  private static String stroke(Drawing.Polyline line) {
    StringBuilder dashes = new StringBuilder();
    List<Double> pattern = line.dash().pattern();
    for (int i = 0; i < pattern.size(); i += 2) {
      // In thousandths of a per cent of the line's width.
      dashes.append("<a:ds d=\"" + Math.round(1e5 * pattern.get(i) / line.width()));
      dashes.append("\" sp=\"" + Math.round(1e5 * pattern.get(i + 1) / line.width()) + "\"/>");
    }
    return ("<a:ln w=\"" + emu(line.width()) + "\" cap=\"flat\">" + fill(line.ink()))
        + (pattern.isEmpty() ? "" : "<a:custDash>" + dashes + "</a:custDash>")
        + "<a:round/></a:ln>";
  }

  private String label(Drawing.Label label) {
    double length = Lettering.width(label.parts(), label.size());
    boolean middle = label.anchor() == Drawing.Anchor.MIDDLE;
    boolean end = label.anchor() == Drawing.Anchor.END;
    double before = middle ? length / 2 : end ? length : 0;
    double above = 0.95 * label.size();
    double height = 1.4 * label.size();
    String side = middle ? "center" : end ? "right" : "left";
    String text =
        ("<wps:txbx><w:txbxContent>" + Wml.paragraph("PlotLabel", Wml.justified(side), runs(label)))
            + "</w:txbxContent></wps:txbx><wps:bodyPr"
            + " wrap=\"square\" lIns=\"0\" tIns=\"0\" rIns=\"0\" bIns=\"0\"><a:noAutofit/></wps:bodyPr>";
    At at = label.at();
    At corner = new At(at.x() - before, at.y() - above);
    return shape(place(corner, new At(length, height)) + UNSEEN, text);
  }

  private static String runs(Drawing.Label label) {
    StringBuilder out = new StringBuilder();
    for (Lettering.Run run : Lettering.of(label.parts())) {
      String level =
          switch (run.level()) {
            case BASE -> "";
            case SUBSCRIPT -> "<w:vertAlign w:val=\"subscript\"/>";
            case SUPERSCRIPT -> "<w:vertAlign w:val=\"superscript\"/>";
          };
      String size = "<w:sz w:val=\"" + Math.max(2, (int) (2 * label.size())) + "\"/>";
      out.append(Wml.run((run.italic() ? "<w:i/>" : "") + size + level, run.text()));
    }
    return out.toString();
  }

  private String shape(String geometry, String text) {
    return "<wps:wsp><wps:cNvPr id=\""
        + parts.nextId()
        + "\" name=\"\"/><wps:cNvSpPr/><wps:spPr>"
        + geometry
        + "</wps:spPr>"
        + text
        + "</wps:wsp>\n";
  }

  private String inline(At size, String description, String kind, String content) {
    int id = parts.nextId();
    return "<w:r><w:drawing><wp:inline distT=\"0\" distB=\"0\" distL=\"0\" distR=\"0\">"
        + extent("wp:extent", size)
        + ("<wp:docPr id=\"" + id + "\" name=\"Figure " + id + "\"")
        + (" descr=\"" + Xml.escape(description) + "\"/>")
        + ("<a:graphic><a:graphicData uri=\"" + kind + "\">" + content)
        + "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>";
  }

  private static @Nullable At dots(Image image) {
    Iterator<ImageReader> readers = ImageIO.getImageReadersByMIMEType(image.mediaType());
    ImageReader reader = readers.next();
    try (ImageInputStream in =
        new MemoryCacheImageInputStream(new ByteArrayInputStream(image.bytes()))) {
      reader.setInput(in);
      return new At(reader.getWidth(0), reader.getHeight(0));
    } catch (IOException damaged) {
      return null;
    } finally {
      reader.dispose();
    }
  }

  private static String fill(Drawing.Ink ink) {
    return "<a:solidFill><a:srgbClr val=\"" + ink.hex() + "\"/></a:solidFill>";
  }

  private static String place(At corner, At size) {
    return "<a:xfrm>" + point("a:off", corner) + extent("a:ext", size) + "</a:xfrm>";
  }

  private static String point(String element, At at) {
    return "<" + element + " x=\"" + emu(at.x()) + "\" y=\"" + emu(at.y()) + "\"/>";
  }

  private static String extent(String element, At size) {
    return "<" + element + " cx=\"" + emu(size.x()) + "\" cy=\"" + emu(size.y()) + "\"/>";
  }

  private static long emu(double points) {
    return Math.round(points * 12700);
  }
}
