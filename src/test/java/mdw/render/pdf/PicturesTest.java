package mdw.render.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.imageio.ImageIO;
import mdw.render.Samples;
import mdw.source.Image;
import mdw.working.document.Block;
import mdw.working.document.Inline;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;

class PicturesTest {
  @Test
  void aPictureShownTwiceIsStoredOnce() throws IOException {
    Printed pdf = print(Samples.picture().bytes());
    assertThat(pdf.output().warnings()).isEmpty();
    try (PDDocument file = pdf.open()) {
      assertThat(file.getPage(0).getResources().getXObjectNames()).hasSize(1);
    }
  }

  @Test
  void aDamagedPictureWarnsOnceAndLeavesItsName() throws IOException {
    for (byte[] whole : List.of(Samples.picture().bytes(), photograph())) {
      Printed pdf = print(Arrays.copyOf(whole, 60));
      assertThat(pdf.output().warnings()).singleElement().asString().contains("a.png", "damaged");
      assertThat(pdf.text()).contains("[Picture not shown: The drive]");
    }
  }

  @Test
  void anEnormousPictureIsRefusedBeforeItIsDecoded() {
    byte[] png = Samples.picture().bytes();
    ByteBuffer.wrap(png).putInt(16, 40_000).putInt(20, 30_000);
    assertThat(print(png).output().warnings()).singleElement().asString().contains("40000 × 30000");
  }

  /** 400 by 200 dots, red on the left and blue on the right. */
  private static byte[] photograph() throws IOException {
    BufferedImage dots = new BufferedImage(400, 200, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 400 * 200; i++) {
      dots.setRGB(i % 400, i / 400, i % 400 < 200 ? 0xff0000 : 0x0000ff);
    }
    ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
    ImageIO.write(dots, "jpeg", jpeg);
    return jpeg.toByteArray();
  }

  private static Printed print(byte[] picture) {
    return Printed.of(
        new Block.Prose(
            List.of(new Inline.Words("![The drive](a.png)\n\n![The drive](a.png)")),
            Map.of("a.png", Objects.requireNonNull(Image.of(picture)))));
  }
}
