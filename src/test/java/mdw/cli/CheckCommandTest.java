package mdw.cli;

import static mdw.cli.Call.mdw;
import static mdw.cli.Call.piping;
import static mdw.cli.Sheets.BROKEN;
import static mdw.cli.Sheets.SAFE;
import static mdw.cli.Sheets.UNSAFE;
import static mdw.cli.Sheets.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class CheckCommandTest {
  @TempDir Path folder;

  @Test
  void foldersAreSearchedAndEachFileCountsOnce() throws IOException {
    Path first = write(folder, "a.mdw", SAFE);
    write(folder, "deep/er/b.mdw", SAFE);
    write(folder, ".hidden/c.mdw", BROKEN);
    write(folder, "notes.txt", BROKEN);
    assertThat(mdw("check", folder, first))
        .isEqualTo(new Call(0, "2 worksheets: 2 passed, 0 failed, 0 with errors\n", ""));
  }

  @Test
  void eachFailureIsToldWithItsPlace() {
    Call call = piping(UNSAFE + "expect sigma = 90 MPa\n", "check", "-");
    assertThat(call.status()).isEqualTo(1);
    List<String> lines = call.out().lines().toList();
    assertThat(lines).hasSize(3);
    assertThat(lines.get(0)).startsWith("<stdin>:5:").contains("Tension", "100 MPa", "80 MPa");
    assertThat(lines.get(1)).startsWith("<stdin>:7:").contains("100 MPa", "90 MPa");
    assertThat(lines.get(2)).startsWith("1 worksheet: 0 passed, 1 failed");
  }

  @Test
  void filesAreReportedInNameOrderHoweverLongTheyTake() throws IOException {
    StringBuilder slow = new StringBuilder(UNSAFE);
    for (int i = 0; i < 2000; i++) {
      slow.append("x_").append(i).append(" = 2 * F\n");
    }
    write(folder, "a.mdw", slow.toString());
    write(folder, "c.mdw", UNSAFE);
    write(folder, "b.mdw", UNSAFE);
    assertThat(mdw("check", folder).out()).containsSubsequence("a.mdw:5", "b.mdw:5", "c.mdw:5");
  }

  @Test
  void anErrorOutranksAFailureAndStopsNoOtherFile() throws IOException {
    Call call =
        mdw(
            "check",
            folder.resolve("missing.mdw"),
            write(folder, "a.mdw", BROKEN),
            write(folder, "b.mdw", UNSAFE));
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).containsSubsequence("file-not-found", "dimension-mismatch");
    assertThat(call.out()).contains("0 passed, 1 failed, 2 with errors");
  }

  @Test
  void aFaultInASharedFileIsToldOnce() throws IOException {
    write(folder, "common.mdw", BROKEN);
    write(folder, "a.mdw", "use \"common.mdw\"\n");
    write(folder, "b.mdw", "use \"common.mdw\"\n");
    assertThat(mdw("check", folder.toRealPath()).err()).containsOnlyOnce("dimension-mismatch");
  }

  @Test
  void aFolderWithNothingToCheckIsAnError() {
    Call call = mdw("check", folder);
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("no .mdw file");
  }

  @Test
  void junitIsWellFormedAndCountsRight() throws Exception {
    write(folder, "a&b.mdw", SAFE);
    write(folder, "b.mdw", UNSAFE.replace("Tension", "<b> & ]]>"));
    write(folder, "c.mdw", BROKEN);
    Call call = mdw("check", folder, "--format", "junit");
    Element root =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(call.out())))
            .getDocumentElement();
    assertThat(call.status()).isEqualTo(2);
    assertThat(Stream.of("tests", "failures", "errors").map(root::getAttribute))
        .containsExactly("5", "1", "1");
    assertThat(
            Stream.of("testcase", "failure", "error")
                .map(tag -> root.getElementsByTagName(tag).getLength()))
        .containsExactly(5, 1, 1);
    Element failed = (Element) root.getElementsByTagName("failure").item(0).getParentNode();
    assertThat(failed.getAttribute("name")).isEqualTo("line 5: <b> & ]]>");
  }

  @Test
  void plainJunitLacksOnlyTheAttributesThatStrictSchemasForbid() {
    String placed = piping(UNSAFE, "check", "-", "--format", "junit").out();
    Call plain = piping(UNSAFE, "check", "-", "--format", "junit-plain");
    assertThat(placed).contains("name=\"line 5: Tension\" file=\"&lt;stdin&gt;\" line=\"5\"");
    assertThat(plain)
        .isEqualTo(new Call(1, placed.replaceAll(" file=\"[^\"]*\" line=\"\\d+\"", ""), ""));
  }

  @Test
  void githubAnnotationsEscapeTheirText() {
    assertThat(
            piping(UNSAFE.replace("Tension", "a,b::5%"), "check", "-", "--format", "github").out())
        .startsWith("::error file=<stdin>,line=5,title=a%2Cb%3A%3A5%25::");
    assertThat(
            piping("x = 2 Mpa\n", "check", "-", "--format", "github")
                .out()
                .lines()
                .findFirst()
                .orElseThrow())
        .startsWith("::error file=<stdin>,line=1,col=7,title=")
        .contains("%0Ahelp: ");
  }
}
