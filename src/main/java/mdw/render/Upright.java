package mdw.render;

import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collection;
import java.util.Objects;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import mdw.source.Image;

/**
 * Turns the dots of a photograph as its camera says. Programs that open Word, LaTeX and Markdown
 * files disagree about whether to read the camera's note, but all agree on a picture without one.
 */
public final class Upright {
  /** No picture of more dots is decoded. */
  public static final long MOST_DOTS = 64_000_000;

  /**
   * A decoded picture is thinned to this many along its longer side: over 500 an inch on a page.
   */
  public static final int LONGEST_SIDE = 4000;

  private static final float QUALITY = 0.92f;

  private Upright() {}

  /** The picture's own image if it needs no turning, or if it cannot be turned, with a warning. */
  public static Image of(ProseTree.Picture picture, Collection<String> warnings) {
    Image image = picture.image();
    Orientation orientation = Orientation.of(image);
    if (orientation == Orientation.UPRIGHT) {
      return image;
    }
    try {
      byte[] bytes = encoded(turned(decoded(image), orientation), image.mediaType());
      return Objects.requireNonNull(Image.of(bytes));
    } catch (IOException | RuntimeException e) {
      // The decoders report damage with unchecked exceptions too.
      warnings.add(
          "the picture "
              + Printable.line(picture.destination())
              + " cannot be turned as its camera asks, and may lie on its side;"
              + " save it again upright, in RGB and with at most 64 million pixels");
      return image;
    }
  }

  private static BufferedImage decoded(Image image) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByMIMEType(image.mediaType()).next();
    try (ImageInputStream in =
        new MemoryCacheImageInputStream(new ByteArrayInputStream(image.bytes()))) {
      reader.setInput(in, true, true);
      if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_DOTS) {
        throw new IOException("too large");
      }
      int step = (Math.max(reader.getWidth(0), reader.getHeight(0)) - 1) / LONGEST_SIDE + 1;
      ImageReadParam thinned = reader.getDefaultReadParam();
      thinned.setSourceSubsampling(step, step, 0, 0);
      return reader.read(0, thinned);
    } finally {
      reader.dispose();
    }
  }

  private static BufferedImage turned(BufferedImage stored, Orientation orientation) {
    boolean sideways = orientation.isSideways();
    int width = sideways ? stored.getHeight() : stored.getWidth();
    int height = sideways ? stored.getWidth() : stored.getHeight();
    WritableRaster from = stored.getRaster();
    WritableRaster to = from.createCompatibleWritableRaster(width, height);
    Object dot = from.getDataElements(0, 0, null);
    for (int y = 0; y < from.getHeight(); y++) {
      for (int x = 0; x < from.getWidth(); x++) {
        int across = sideways ? y : x;
        int down = sideways ? x : y;
        to.setDataElements(
            orientation.isMirrored() ? width - 1 - across : across,
            orientation.isFlipped() ? height - 1 - down : down,
            from.getDataElements(x, y, dot));
      }
    }
    return new BufferedImage(stored.getColorModel(), to, stored.isAlphaPremultiplied(), null);
  }

  private static byte[] encoded(BufferedImage dots, String mediaType) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByMIMEType(mediaType).next();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageWriteParam settings = writer.getDefaultWriteParam();
      if (mediaType.equals("image/jpeg")) {
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(QUALITY);
      }
      writer.setOutput(out);
      writer.write(null, new IIOImage(dots, null, null), settings);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }
}
