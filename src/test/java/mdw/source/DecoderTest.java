package mdw.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecoderTest {
  private static final String TEXT = "a = 20°\nb = 5 µm² “wear” – new\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16LE, false",
    "UTF-16BE, true",
    "UTF-16BE, false",
    "windows-1252, false"
  })
  void readsEachFormAndWritesItBack(String encoding, boolean marked) {
    Charset charset = Charset.forName(encoding);
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      String saved = (marked ? "\uFEFF" : "") + TEXT.replace("\n", lineEnd);
      byte[] bytes = saved.getBytes(charset);
      assertThat(Decoder.decode("a", null, bytes).text()).isEqualTo(TEXT);
      assertThat(Decoder.encodeLike(bytes, TEXT + "c\n"))
          .isEqualTo((saved + "c" + lineEnd).getBytes(charset));
    }
  }

  @Test
  void writesInUtf8WhatTheCodePageCannotHold() {
    assertThat(Decoder.encodeLike("20°".getBytes(ISO_8859_1), "σ")).isEqualTo("σ".getBytes(UTF_8));
  }

  @Test
  void anEmptyFileIsEmptyText() {
    assertThat(Decoder.decode("a", null, new byte[0]).text()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PK\3\4book",
        "%PDF-1.7",
        "{\\rtf1 x = 1}",
        "\177ELF\2\1\1\0\0\0",
        "x = 1\033[2J",
        "ÿþx\0y",
        "x\201",
        "Ñòàëü 45"
      })
  void refusesWhatIsNotText(String latin) {
    assertThat(refusal(latin.getBytes(ISO_8859_1)).code()).isEqualTo("not-text");
  }

  @Test
  void pointsAtACharacterInASecondEncoding() {
    Problem refusal = refusal("a = 5 Âµm\nb = 5 µm".getBytes(ISO_8859_1));
    assertThat(refusal.span().line()).isEqualTo(2);
    assertThat(refusal.message()).contains("another encoding");
  }

  @Test
  void refusesMoreThanTenMegabytes() {
    assertThat(refusal(new byte[10 * 1024 * 1024 + 1]).code()).isEqualTo("limit-exceeded");
  }

  private static Problem refusal(byte[] bytes) {
    return assertThrows(InputException.class, () -> Decoder.decode("a", null, bytes)).diagnostic();
  }
}
