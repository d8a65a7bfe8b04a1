package mdw.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What depends on the size of the heap is tried in a Java of its own. */
class SmallHeapTest {
  @TempDir Path folder;

  private Call in48Megabytes(String... args) throws IOException, InterruptedException {
    return OwnJava.finish(
        OwnJava.mdw(List.of("-Xmx48m", "-XX:ActiveProcessorCount=2"), args), folder);
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void jsonThatIsTooLongIsAnErrorInJson() throws Exception {
    String sheet = file("lists.mdw", "x = sequence(1, 2, 100000)\ny = x/3\nz = x/7\n");

    Call call = in48Megabytes("run", sheet, "--format", "json");

    JsonObject json = JsonParser.parseString(call.out()).getAsJsonObject();
    assertThat(call.status()).isEqualTo(2);
    assertThat(json.get("status").getAsString()).isEqualTo("error");
    assertThat(json.get("diagnostics").toString()).contains("limit-exceeded");
    assertThat(call.err()).contains("lists.mdw:1:1: error[limit-exceeded]");
  }

  @Test
  void aFileOfCasesIsNotHeldInMemory() throws Exception {
    String sheet = file("sum.mdw", "a = 1\nb = 1\ny = a + b\n");
    String cases = file("cases.csv", "a,b\n" + "20,30\n".repeat(400_000) + "2,3\n");

    assertThat(in48Megabytes("sweep", sheet, "--cases", cases, "--best", "y").out())
        .isEqualTo("a,b,y,verdict,note\n2,3,5,ok,\n");
  }
}
