package mdw.render;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import mdw.render.docx.DocxWriter;
import mdw.render.latex.LatexWriter;
import mdw.render.markdown.MarkdownWriter;
import mdw.render.pdf.PdfWriter;
import mdw.source.Image;
import mdw.working.document.Block;
import mdw.working.document.Document;
import mdw.working.document.Inline;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrientationTest {
  private static final String NAMES = "RGBK";
  private static final List<Color> COLOURS =
      List.of(Color.RED, Color.GREEN, Color.BLUE, Color.BLACK);

  /**
   * The stored quarters are red and green above, blue and black below. Exif says of each value on
   * which sides the first row and the first column belong: for 6, the right and the top.
   */
  @ParameterizedTest
  @CsvSource({
    "1, RGBK, 400", "2, GRKB, 400", "3, KBGR, 400", "4, BKRG, 400",
    "5, RBGK, 200", "6, BRKG, 200", "7, KGBR, 200", "8, GKRB, 200"
  })
  void everyFormatShowsAPhotographAsItsCameraSays(int value, String quarters, int width)
      throws IOException {
    for (byte[] photograph : List.of(jpeg(value), png(value))) {
      for (byte[] copy :
          List.of(
              inWord(write(new DocxWriter(), photograph), "word/media/"),
              beside(write(new LatexWriter(), photograph)),
              beside(write(new MarkdownWriter(), photograph)))) {
        BufferedImage dots = ImageIO.read(new ByteArrayInputStream(copy));
        assertThat(dots.getWidth()).isEqualTo(width);
        assertThat(quarters(dots)).isEqualTo(quarters);
        assertThat(Orientation.of(image(copy)))
            .as("not turned twice")
            .isEqualTo(Orientation.UPRIGHT);
      }
      Markup word = Markup.of(inWord(write(new DocxWriter(), photograph), "word/document.xml"));
      assertThat(word.values("wp:extent", "cx")).containsExactly(Integer.toString(width * 9525));
      try (PDDocument file = Loader.loadPDF(write(new PdfWriter(), photograph).bytes())) {
        // A dot is 3/4 of a point, and the picture is centred under the top margin of 60 points.
        BufferedImage page = new PDFRenderer(file).renderImage(0, 4 / 3f);
        assertThat(quarters(page.getSubimage(397 - width / 2, 80, width, 600 - width)))
            .isEqualTo(quarters);
      }
    }
  }

  @Test
  void anUprightPhotographIsNotEncodedAgain() throws IOException {
    assertThat(beside(write(new LatexWriter(), jpeg(1)))).isEqualTo(jpeg(1));
    assertThat(beside(write(new LatexWriter(), jpeg(9)))).isEqualTo(jpeg(9));
  }

  @Test
  void oneThatCannotBeTurnedGoesInAsItIsWithAWarning() throws IOException {
    byte[] cut = Arrays.copyOf(jpeg(6), 90);
    Output output = write(new LatexWriter(), cut);
    assertThat(beside(output)).isEqualTo(cut);
    assertThat(output.warnings()).singleElement().asString().contains("a.jpg", "cannot be turned");
  }

  @Test
  void aDamagedNoteIsNoNote() throws IOException {
    for (byte[] whole : List.of(jpeg(6), png(6))) {
      for (int at = 4; at < 80; at++) {
        byte[] spoilt = whole.clone();
        spoilt[at] = (byte) 0xff;
        for (byte[] damaged : List.of(spoilt, Arrays.copyOf(whole, at))) {
          assertThat(Orientation.of(image(damaged)))
              .isIn(Orientation.UPRIGHT, Orientation.CLOCKWISE);
        }
      }
    }
  }

  private static String quarters(BufferedImage dots) {
    StringBuilder names = new StringBuilder();
    for (int i = 0; i < 4; i++) {
      int dot =
          dots.getRGB(
              dots.getWidth() * (1 + i % 2 * 2) / 4, dots.getHeight() * (1 + i / 2 * 2) / 4);
      Color pure = new Color((dot >> 7 & 0x010101) * 0xff);
      names.append(COLOURS.contains(pure) ? NAMES.charAt(COLOURS.indexOf(pure)) : '?');
    }
    return names.toString();
  }

  private static byte[] jpeg(int value) throws IOException {
    ByteBuffer segment =
        ByteBuffer.allocate(36).putInt(0xffe10022).put("Exif\0\0".getBytes(US_ASCII));
    return inserted(stored("jpeg"), 20, segment.put(exif(value)).array());
  }

  private static byte[] png(int value) throws IOException {
    ByteBuffer chunk =
        ByteBuffer.allocate(38).putInt(26).put("eXIf".getBytes(US_ASCII)).put(exif(value));
    CRC32 sum = new CRC32();
    sum.update(chunk.array(), 4, 30);
    return inserted(stored("png"), 33, chunk.putInt((int) sum.getValue()).array());
  }

  /** A directory of one entry. Cameras use both orders of bytes. */
  private static byte[] exif(int value) {
    boolean little = value % 3 == 0;
    return ByteBuffer.allocate(26)
        .order(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
        .put((little ? "II" : "MM").getBytes(US_ASCII))
        .putShort((short) 42)
        .putInt(8)
        .putShort((short) 1)
        .putShort((short) 0x0112)
        .putShort((short) 3)
        .putInt(1)
        .putShort((short) value)
        .array();
  }

  private static byte[] stored(String format) throws IOException {
    BufferedImage dots = new BufferedImage(400, 200, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 400 * 200; i++) {
      dots.setRGB(i % 400, i / 400, COLOURS.get(i % 400 / 200 + i / 40_000 * 2).getRGB());
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(dots, format, bytes);
    return bytes.toByteArray();
  }

  private static byte[] inserted(byte[] file, int at, byte[] part) {
    return ByteBuffer.allocate(file.length + part.length)
        .put(file, 0, at)
        .put(part)
        .put(file, at, file.length - at)
        .array();
  }

  private static Image image(byte[] bytes) {
    return Objects.requireNonNull(Image.of(bytes));
  }

  private static Output write(Writer writer, byte[] picture) {
    Block prose =
        new Block.Prose(
            List.of(new Inline.Words("![A joint](a.jpg)")), Map.of("a.jpg", image(picture)));
    return writer.write(
        List.of(new Document("", List.of(), List.of(prose), false)), new Page(false, false, "x"));
  }

  private static byte[] beside(Output output) {
    return output.companions().values().iterator().next();
  }

  private static byte[] inWord(Output output, String start) throws IOException {
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(output.bytes()))) {
      for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (entry.getName().startsWith(start)) {
          return zip.readAllBytes();
        }
      }
    }
    throw new AssertionError("the file has no " + start);
  }
}
