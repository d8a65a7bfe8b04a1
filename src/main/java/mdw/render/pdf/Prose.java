package mdw.render.pdf;

import java.util.List;
import mdw.render.ProseTree;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;

/** Sets Markdown prose. */
final class Prose {
  /** The widest piece that a cell may hold, so that two columns always fit side by side. */
  private static final double CELL = 120;

  private final Galley galley;
  private final Letters letters;
  private final Pictures pictures;

  Prose(Galley galley, Letters letters, Pictures pictures) {
    this.galley = galley;
    this.letters = letters;
    this.pictures = pictures;
  }

  void set(List<ProseTree.Part> parts, TextStyle style) {
    for (int i = 0; i < parts.size(); i++) {
      if (i > 0) {
        galley.gap(parts.get(i) instanceof ProseTree.Listing ? 5 : 8);
      }
      set(parts.get(i), style);
    }
  }

  private void set(ProseTree.Part part, TextStyle style) {
    if (part instanceof ProseTree.Paragraph paragraph) {
      paragraph(paragraph.phrases(), style);
    } else if (part instanceof ProseTree.Heading heading) {
      int level = Math.max(2, heading.level());
      galley.heading(level, pieces(heading.phrases(), TextStyle.heading(level), galley.width()));
    } else if (part instanceof ProseTree.Listing listing) {
      listing(listing, style);
    } else if (part instanceof ProseTree.Grid grid) {
      table(grid, style.sized(10));
    } else if (part instanceof ProseTree.Quote quote) {
      galley.barred(1.5, TextStyle.RULE, () -> set(quote.parts(), style.coloured(TextStyle.GREY)));
    } else if (part instanceof ProseTree.CodeBlock code) {
      galley.indented(14, () -> code(code.lines(), style));
    } else if (part instanceof ProseTree.Rule) {
      galley.rule(0.5, TextStyle.RULE);
    }
  }

  /** A formula or a picture on its own is displayed, in the middle of the line. */
  private void paragraph(List<ProseTree.Phrase> phrases, TextStyle style) {
    ProseTree.Phrase only = phrases.size() == 1 ? phrases.get(0) : null;
    double measure = galley.width();
    List<Piece> pieces =
        only instanceof ProseTree.Formula formula
            ? Formula.set(formula.notation(), letters, style, Formula.Mode.DISPLAY, measure)
            : pieces(phrases, style, measure);
    double slack = measure - Piece.width(pieces);
    if (slack >= 0 && (only instanceof ProseTree.Formula || only instanceof ProseTree.Picture)) {
      galley.add(Piece.join(pieces).padded(slack / 2, 0));
    } else {
      galley.paragraph(pieces);
    }
  }

  private void listing(ProseTree.Listing listing, TextStyle style) {
    int last = listing.start() + listing.items().size() - 1;
    double indent = listing.numbered() ? 14 + letters.box(last + ".", style).width() : 18;
    for (int i = 0; i < listing.items().size(); i++) {
      if (i > 0) {
        galley.gap(4.5);
      }
      Box marker = letters.box(listing.numbered() ? (listing.start() + i) + "." : "•", style);
      List<ProseTree.Part> item = listing.items().get(i);
      galley.indented(
          indent,
          () -> {
            galley.beside(-6 - marker.width(), marker);
            set(item.isEmpty() ? List.of(new ProseTree.Paragraph(List.of())) : item, style);
          });
    }
  }

  private void table(ProseTree.Grid grid, TextStyle style) {
    new Tabular(
            grid.columns().stream().map(align -> Tabular.Align.valueOf(align.name())).toList(),
            cells(grid.head(), style.bold()),
            grid.rows().stream().map(row -> cells(row, style)).toList())
        .set(galley, false);
    galley.gap(10);
  }

  private List<List<Piece>> cells(ProseTree.Row row, TextStyle style) {
    return row.cells().stream().map(cell -> pieces(cell, style, CELL)).toList();
  }

  private void code(List<String> lines, TextStyle style) {
    for (int i = 0; i < lines.size(); i++) {
      if (i > 0) {
        galley.gap(3);
      }
      List<Piece> pieces = letters.word(lines.get(i).isEmpty() ? " " : lines.get(i), code(style));
      galley.together(LineBreaker.lines(pieces, galley.width(), 12), 3);
    }
  }

  private static TextStyle code(TextStyle style) {
    return style.in(Face.CODE).sized(0.82 * style.size());
  }

  private List<Piece> pieces(List<ProseTree.Phrase> phrases, TextStyle style, double limit) {
    Paragraph out = new Paragraph(letters);
    add(out, phrases, style, limit);
    return out.pieces();
  }

  private void add(Paragraph out, List<ProseTree.Phrase> phrases, TextStyle style, double limit) {
    for (ProseTree.Phrase phrase : phrases) {
      if (phrase instanceof ProseTree.Words words) {
        out.add(words.text(), style);
      } else if (phrase instanceof ProseTree.Code code) {
        out.add(code.text(), code(style));
      } else if (phrase instanceof ProseTree.Emphasis emphasis) {
        add(out, emphasis.phrases(), emphasis.strong() ? style.bold() : style.italic(), limit);
      } else if (phrase instanceof ProseTree.Link link) {
        int start = out.pieces().size();
        add(out, link.phrases(), style.coloured(TextStyle.LINK), limit);
        out.pieces()
            .subList(start, out.pieces().size())
            .replaceAll(piece -> piece.showing(linked(piece.box(), link.address())));
      } else if (phrase instanceof ProseTree.Picture picture) {
        Box box = pictures.box(picture, limit);
        if (box == null) {
          String name = picture.alt().isBlank() ? picture.destination() : picture.alt();
          out.add("[Picture not shown: " + name + "]", style.italic().coloured(TextStyle.GREY));
        } else {
          out.add(List.of(Piece.tied(box)));
        }
      } else if (phrase instanceof ProseTree.Formula formula) {
        TextStyle upright = style.in(style.face().upright());
        out.add(Formula.set(formula.notation(), letters, upright, Formula.Mode.INLINE, limit));
      } else if (phrase instanceof ProseTree.LineBreak) {
        out.newLine();
      }
    }
  }

  private static Box linked(Box box, String address) {
    return box.and(
        (canvas, x, y) -> {
          PDActionURI action = new PDActionURI();
          action.setURI(address);
          canvas.link(box, x, y).setAction(action);
        });
  }
}
