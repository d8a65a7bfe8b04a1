package mdw.render.latex;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mdw.render.Companions;
import mdw.render.FileProperties;
import mdw.render.Output;
import mdw.render.Page;
import mdw.render.Writer;
import mdw.render.element.Element;
import mdw.render.element.Printout;
import mdw.working.document.Document;

/** The working as an ASCII file that one run of pdflatex compiles, with its standard packages. */
public final class LatexWriter implements Writer {
  /** In characters: hyperref is slow over a long one. */
  private static final int LONGEST_PROPERTY = 250;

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
      Printout printout = Printout.of(documents.get(i), several);
      Element.Heading heading = printout.heading();
      if (heading != null) {
        String tex = text.of(heading.text());
        out.append(
            several
                ? "\n\\mdwsheet{" + (i + 1) + "}{" + tex + "}\n"
                : LatexProse.heading(heading.level(), tex));
      }
      for (Document.Entry entry : printout.titleBlock()) {
        out.append("\\mdwfield{" + text.of(entry.caption()) + "}{" + text.of(entry.text()) + "}\n");
      }
      out.append(printout.titleBlock().isEmpty() ? "\n" : "\\mdwrule\n\n");
      body.apart(printout.body());
    }
    String file =
        "\\documentclass[11pt,fleqn,"
            + (page.letter() ? "letterpaper" : "a4paper")
            + "]{article}\n"
            + (body.plotted() ? "\\usepackage{tikz}\n" : "")
            + preamble()
            + properties(FileProperties.of(documents))
            + "\n\\begin{document}\n"
            // With no page at all, pdflatex writes no file.
            + (out.toString().isBlank() ? "\\mbox{}\n" : out)
            + "\\end{document}\n";
    List<String> warnings = new ArrayList<>(text.warnings());
    warnings.addAll(companions.warnings());
    return new Output(file.getBytes(StandardCharsets.UTF_8), companions.files(), warnings);
  }

  private static String properties(FileProperties properties) {
    return "\n\\hypersetup{pdflang={"
        + properties.language()
        + "},\n  pdftitle={"
        + property(properties.title())
        + "},\n  pdfauthor={"
        + property(properties.author())
        + "}}\n";
  }

  /** A property needs no font, so any character can be given by its number. */
  private static String property(String text) {
    StringBuilder out = new StringBuilder();
    for (int c : text.codePoints().limit(LONGEST_PROPERTY).toArray()) {
      if (c < 128 && (Character.isLetterOrDigit(c) || " .,;:".indexOf(c) >= 0)) {
        out.append((char) c);
      } else {
        out.append("\\unichar{").append(c).append('}');
      }
    }
    return out.toString();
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
