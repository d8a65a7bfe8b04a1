package mdw;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mdw.render.Output;
import mdw.render.Page;
import mdw.render.docx.DocxWriter;
import mdw.render.html.HtmlWriter;
import mdw.render.latex.LatexWriter;
import mdw.render.markdown.MarkdownWriter;
import mdw.render.pdf.PdfWriter;
import mdw.render.text.TextWriter;
import mdw.source.AtomicFiles;
import mdw.working.document.Document;
import mdw.working.telling.HeapBudget;
import org.jspecify.annotations.Nullable;

/** The working of one or several results as one document. It is immutable. */
public final class Report {
  /** How each step is worked. */
  public enum Working {
    /** The formula, the values substituted with their units, and the result. */
    FULL,
    /** The values are substituted as bare numbers in one consistent system of units. */
    NUMBERS,
    /** The formula and the result. */
    BRIEF,
    /** As {@link #FULL}, with nothing left out: hidden steps are worked too. */
    AUDIT
  }

  /** How much of the worksheet is shown. */
  public enum Part {
    ALL,
    /** The statement and the data. */
    QUESTION,
    /** An answer key. */
    ANSWERS
  }

  public enum Paper {
    A4,
    LETTER
  }

  private final List<Result> results;
  private final Working working;
  private final Part part;
  private final Paper paper;
  private final boolean colour;

  private Report(List<Result> results, Working working, Part part, Paper paper, boolean colour) {
    this.results = results;
    this.working = working;
    this.part = part;
    this.paper = paper;
    this.colour = colour;
  }

  /** The whole working, in full, on A4 paper. */
  public static Report of(Result result) {
    return of(List.of(result));
  }

  /** Several results make one document with a table of contents. */
  public static Report of(List<Result> results) {
    if (results.isEmpty()) {
      throw new IllegalArgumentException("a report needs at least one result");
    }
    return new Report(List.copyOf(results), Working.FULL, Part.ALL, Paper.A4, false);
  }

  public Report withWorking(Working chosen) {
    return new Report(results, chosen, part, paper, colour);
  }

  public Report withPart(Part chosen) {
    return new Report(results, working, chosen, paper, colour);
  }

  public Report withPaper(Paper chosen) {
    return new Report(results, working, part, chosen, colour);
  }

  /** Whether {@link Format#TEXT} uses a terminal's colours. */
  public Report withColour(boolean chosen) {
    return new Report(results, working, part, paper, chosen);
  }

  /** The worst status among the results. */
  public Status status() {
    Status worst = Status.OK;
    for (Result result : results) {
      worst = result.status().compareTo(worst) > 0 ? result.status() : worst;
    }
    return worst;
  }

  /**
   * The document as text.
   *
   * @throws IllegalArgumentException if the format is binary
   * @throws IllegalStateException if a result has errors, unless the format is JSON; or if the
   *     working is too long for the heap
   */
  public String text(Format format) {
    if (format.isBinary()) {
      throw new IllegalArgumentException(format + " is not text");
    }
    return new String(bytes(format), StandardCharsets.UTF_8);
  }

  /**
   * The document's bytes.
   *
   * @throws IllegalStateException if a result has errors, unless the format is JSON; or if the
   *     working is too long for the heap
   */
  public byte[] bytes(Format format) {
    return render(format, null).bytes();
  }

  /** Like {@link #bytes(Format)}, and adds what went amiss, such as a character with no glyph. */
  public byte[] bytes(Format format, Collection<String> warnings) {
    Output output = render(format, null);
    warnings.addAll(output.warnings());
    return output.bytes();
  }

  /**
   * Writes the document, and beside it the pictures that Markdown and LaTeX refer to. Each file is
   * replaced whole or not at all.
   *
   * @return what went amiss, such as a character with no glyph
   * @throws IOException also if that would overwrite a file that a worksheet read
   * @throws IllegalStateException if a result has errors, unless the format is JSON; or if the
   *     working is too long for the heap
   */
  public List<String> write(Path file, Format format) throws IOException {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    String stem = dot < 1 ? name : name.substring(0, dot);
    Output output = render(format, AtomicFiles.isStream(file) ? null : stem);
    Map<Path, byte[]> files = new LinkedHashMap<>();
    output
        .companions()
        .forEach((companion, bytes) -> files.put(file.resolveSibling(companion), bytes));
    files.put(file, output.bytes());
    for (Path target : files.keySet()) {
      if (isInput(target)) {
        throw new FileSystemException(
            target.toString(), null, "`" + target + "` is an input of this run");
      }
    }
    AtomicFiles.write(files);
    return List.copyOf(output.warnings());
  }

  private boolean isInput(Path target) throws IOException {
    if (Files.exists(target)) {
      for (Result result : results) {
        for (Path input : result.filesRead()) {
          if (Files.exists(input) && Files.isSameFile(input, target)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private Output render(Format format, @Nullable String stem) {
    Page page = new Page(paper == Paper.LETTER, colour, stem);
    return results
        .get(0)
        .writing(
            () ->
                switch (format) {
                  case TEXT -> new TextWriter().write(documents(HeapBudget.TEXT), page);
                  case MARKDOWN -> new MarkdownWriter().write(documents(HeapBudget.MARKUP), page);
                  case HTML -> new HtmlWriter().write(documents(HeapBudget.HTML), page);
                  case LATEX -> new LatexWriter().write(documents(HeapBudget.MARKUP), page);
                  case PDF -> new PdfWriter().write(documents(HeapBudget.PDF), page);
                  case DOCX -> new DocxWriter().write(documents(HeapBudget.DOCX), page);
                  case JSON -> json();
                });
  }

  private List<Document> documents(HeapBudget room) {
    List<Document> documents = new ArrayList<>();
    for (Result result : results) {
      documents.add(result.writing(() -> result.document(working, part, room.terms())));
    }
    return documents;
  }

  private Output json() {
    ByteArrayOutputStream lines = new ByteArrayOutputStream();
    for (Result result : results) {
      lines.writeBytes(result.writing(result::json));
    }
    return new Output(lines.toByteArray(), Map.of(), List.of());
  }
}
