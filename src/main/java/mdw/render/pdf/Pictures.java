package mdw.render.pdf;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import mdw.render.Orientation;
import mdw.render.Printable;
import mdw.render.ProseTree;
import mdw.render.Upright;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;

/** Embeds each picture once, and warns of those that it cannot. */
final class Pictures {
  /** As in a browser, 96 dots make an inch. */
  private static final double DOT = 0.75;

  private record Embedded(PDImageXObject image, Orientation orientation) {}

  private final PDDocument file;
  private final Map<ByteBuffer, Optional<Embedded>> embedded = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();

  Pictures(PDDocument file) {
    this.file = file;
  }

  List<String> warnings() {
    return warnings;
  }

  /** The picture no wider than {@code limit}, or null if it cannot be shown. */
  @Nullable Box box(ProseTree.Picture picture, double limit) {
    Embedded found =
        embedded
            .computeIfAbsent(ByteBuffer.wrap(picture.image().bytes()), key -> embed(picture))
            .orElse(null);
    if (found == null) {
      return null;
    }
    PDImageXObject image = found.image();
    boolean sideways = found.orientation().isSideways();
    double across = sideways ? image.getHeight() : image.getWidth();
    double down = sideways ? image.getWidth() : image.getHeight();
    double scale = Math.min(DOT, Math.min(limit / across, PdfPages.TALLEST / down));
    double width = across * scale;
    double height = down * scale;
    return new Box(
        width,
        height,
        0,
        (canvas, x, y) -> canvas.image(image, matrix(found.orientation()), x, y, width, height));
  }

  /** Maps the unit square onto itself, with y upwards. */
  private static Matrix matrix(Orientation orientation) {
    return switch (orientation) {
      case UPRIGHT -> new Matrix();
      case MIRRORED -> new Matrix(-1, 0, 0, 1, 1, 0);
      case HALF_TURN -> new Matrix(-1, 0, 0, -1, 1, 1);
      case FLIPPED -> new Matrix(1, 0, 0, -1, 0, 1);
      case TRANSPOSED -> new Matrix(0, -1, -1, 0, 1, 1);
      case CLOCKWISE -> new Matrix(0, -1, 1, 0, 0, 1);
      case TRANSVERSE -> new Matrix(0, 1, 1, 0, 0, 0);
      case ANTICLOCKWISE -> new Matrix(0, 1, -1, 0, 1, 0);
    };
  }

  private Optional<Embedded> embed(ProseTree.Picture picture) {
    byte[] bytes = picture.image().bytes();
    String type = picture.image().mediaType();
    ImageReader reader = ImageIO.getImageReadersByMIMEType(type).next();
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      reader.setInput(in, true, true);
      int width = reader.getWidth(0);
      int height = reader.getHeight(0);
      if ((long) width * height > Upright.MOST_DOTS || Math.max(width, height) > 0xffff) {
        return refuse(
            picture, "is too large (" + width + " × " + height + " pixels); scale it down");
      }
      Orientation orientation = Orientation.of(picture.image());
      ImageReadParam thinned = reader.getDefaultReadParam();
      if (type.equals("image/jpeg")) {
        // The bytes go in as they are; this only proves that they can be decoded.
        thinned.setSourceSubsampling(16, 16, 0, 0);
        reader.readRaster(0, thinned);
        return Optional.of(new Embedded(JPEGFactory.createFromByteArray(file, bytes), orientation));
      }
      int step = (Math.max(width, height) - 1) / Upright.LONGEST_SIDE + 1;
      thinned.setSourceSubsampling(step, step, 0, 0);
      BufferedImage dots = reader.read(0, thinned);
      return Optional.of(new Embedded(LosslessFactory.createFromImage(file, dots), orientation));
    } catch (IOException | RuntimeException e) {
      // The decoders report damage with unchecked exceptions too.
      return refuse(picture, "is damaged; save it again as PNG or JPEG");
    } finally {
      reader.dispose();
    }
  }

  private Optional<Embedded> refuse(ProseTree.Picture picture, String why) {
    warnings.add(
        "the PDF leaves out the picture "
            + Printable.line(picture.destination())
            + ", which "
            + why);
    return Optional.empty();
  }
}
