package mdw.render.latex;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mdw.render.Companions;
import mdw.render.Opening;
import mdw.render.Output;
import mdw.render.Page;
import mdw.render.Writer;
import mdw.working.document.Document;

/** The working as an ASCII file that one run of pdflatex compiles, with its standard packages. */
public final class LatexWriter implements Writer {
  @Override
  public Output write(List<Document> documents, Page page) {
    LatexText text = new LatexText();
    Companions companions = new Companions(page);
    LatexProse prose = new LatexProse(text, companions);
    StringBuilder out = new StringBuilder();
    LatexBody body = new LatexBody(text, prose, companions, out);
    boolean several = documents.size() > 1;
    if (several) {
      out.append(LatexProse.heading(1, "Contents"));
      for (int i = 0; i < documents.size(); i++) {
        out.append("\\mdwentry{" + (i + 1) + "}{" + text.of(documents.get(i).title()) + "}\n");
      }
    }
    for (int i = 0; i < documents.size(); i++) {
      Opening opening = Opening.of(documents.get(i), several);
      String title = opening.title();
      if (title != null) {
        String tex = text.of(title);
        out.append(
            several ? "\n\\mdwsheet{" + (i + 1) + "}{" + tex + "}\n" : LatexProse.heading(1, tex));
      }
      for (Document.Entry entry : opening.titleBlock()) {
        out.append("\\mdwfield{" + text.of(entry.caption()) + "}{" + text.of(entry.text()) + "}\n");
      }
      out.append(opening.titleBlock().isEmpty() ? "\n" : "\\mdwrule\n\n");
      body.blocks(opening.rest());
    }
    String file =
        "\\documentclass[11pt,fleqn,"
            + (page.letter() ? "letterpaper" : "a4paper")
            + "]{article}\n"
            + (body.plotted() ? "\\usepackage{tikz}\n" : "")
            + preamble()
            + "\n\\begin{document}\n"
            // With no page at all, pdflatex writes no file.
            + (out.toString().isBlank() ? "\\mbox{}\n" : out)
            + "\\end{document}\n";
    List<String> warnings = new ArrayList<>(text.warnings());
    warnings.addAll(prose.warnings());
    return new Output(file.getBytes(StandardCharsets.UTF_8), companions.files(), warnings);
  }

  private static String preamble() {
    try (InputStream in =
        Objects.requireNonNull(LatexWriter.class.getResourceAsStream("preamble.tex"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
