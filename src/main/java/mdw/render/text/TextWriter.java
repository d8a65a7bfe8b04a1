package mdw.render.text;

import static mdw.render.text.TextLines.INDENT;
import static mdw.render.text.Typewriter.BOLD;
import static mdw.render.text.Typewriter.FAINT;
import static mdw.render.text.Typewriter.PLAIN;

import java.util.List;
import mdw.render.Output;
import mdw.render.Page;
import mdw.render.Writer;
import mdw.render.element.Element;
import mdw.render.element.Printout;
import mdw.working.document.Document;

/** The working as Unicode text, about 100 columns wide. */
public final class TextWriter implements Writer {

  @Override
  public Output write(List<Document> documents, Page page) {
    Typewriter out = new Typewriter(page.colour());
    boolean several = documents.size() > 1;
    if (several) {
      out.put("Contents", BOLD).end();
      for (int i = 0; i < documents.size(); i++) {
        out.to(INDENT).put((i + 1) + ". ", PLAIN);
        out.flow(BreakableText.of(documents.get(i).title()), out.column(), 0, PLAIN).end();
      }
    }
    for (int i = 0; i < documents.size(); i++) {
      if (several) {
        out.end().end();
      }
      document(Printout.of(documents.get(i), several), several ? (i + 1) + ". " : "", out);
    }
    return Output.of(out.text());
  }

  /** For a format that falls back on plain text. */
  public static String equations(Element.Equations equations) {
    Typewriter out = new Typewriter(false);
    new TextEquations(out).write(equations);
    return out.text();
  }

  private static void document(Printout printout, String number, Typewriter out) {
    TextBody body = new TextBody(out);
    Element.Heading heading = printout.heading();
    if (heading != null) {
      body.visit(new Element.Heading(heading.level(), number + heading.text()));
      out.end();
    }
    int room = 0;
    for (Document.Entry entry : printout.titleBlock()) {
      room = Math.max(room, entry.caption().length());
    }
    for (Document.Entry entry : printout.titleBlock()) {
      out.put(entry.caption() + ":", FAINT).to(room + 3);
      out.flow(BreakableText.of(entry.text()), room + 3, 0, PLAIN).end();
    }
    if ((heading != null || room > 0) && !printout.body().isEmpty()) {
      out.end();
    }
    body.apart(printout.body());
    if (!printout.body().isEmpty()) {
      out.end();
    }
  }
}
