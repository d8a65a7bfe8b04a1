package mdw.render.markdown;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import mdw.render.Companions;
import mdw.render.Output;
import mdw.render.Page;
import mdw.render.Writer;
import mdw.render.element.Element;
import mdw.render.element.Printout;
import mdw.working.document.Document;

/** The working as Markdown, with its mathematics in the LaTeX that GitHub typesets. */
public final class MarkdownWriter implements Writer {
  @Override
  public Output write(List<Document> documents, Page page) {
    MarkdownText text = new MarkdownText();
    Companions companions = new Companions(page);
    MarkdownProse prose = new MarkdownProse(text, companions);
    MarkdownBody body = new MarkdownBody(text, prose, companions);
    boolean several = documents.size() > 1;
    List<String> out =
        new ArrayList<>(several ? List.of("# Contents", contents(documents)) : List.of());
    for (int i = 0; i < documents.size(); i++) {
      Printout printout = Printout.of(documents.get(i), several);
      Element.Heading heading = printout.heading();
      if (heading != null) {
        String number = several ? "<a name=\"sheet-" + (i + 1) + "\"></a>" + (i + 1) + ". " : "";
        out.add(
            "#".repeat(Math.min(heading.level(), 6))
                + " "
                + number
                + MarkdownText.of(heading.text()));
      }
      List<String> fields = printout.titleBlock().stream().map(MarkdownWriter::field).toList();
      out.add(String.join("\\\n", fields));
      out.add(body.of(printout.body()));
    }
    out.removeIf(String::isEmpty);
    List<String> warnings = new ArrayList<>(companions.warnings());
    if (text.overspent()) {
      warnings.add(
          "this is more mathematics than GitHub typesets on one page, so some of it is plain text");
    }
    byte[] bytes = (String.join("\n\n", out) + "\n").getBytes(StandardCharsets.UTF_8);
    return new Output(bytes, companions.files(), warnings);
  }

  private static String contents(List<Document> documents) {
    List<String> entries = new ArrayList<>();
    for (Document document : documents) {
      int number = entries.size() + 1;
      entries.add(number + ". [" + MarkdownText.of(document.title()) + "](#sheet-" + number + ")");
    }
    return String.join("\n", entries);
  }

  private static String field(Document.Entry entry) {
    return MarkdownText.bold(entry.caption() + ":") + " " + MarkdownText.of(entry.text());
  }
}
