package mdw.render.pdf;

import java.util.ArrayList;
import java.util.List;
import mdw.render.element.Element;
import mdw.working.document.Inline;
import mdw.working.notation.Notation;

/** Sets the short runs of words and formulas that several kinds of block share. */
record Phrases(Letters letters) {
  List<Piece> words(String text, TextStyle style) {
    return letters.words(text, style);
  }

  List<Piece> formula(Notation notation, double limit) {
    return Formula.set(notation, letters, TextStyle.BODY, Formula.Mode.DISPLAY, limit);
  }

  /** Adds words and formulas to a paragraph. */
  void sentence(
      Paragraph out, List<Inline> parts, TextStyle style, Formula.Mode mode, double limit) {
    for (Inline part : parts) {
      if (part instanceof Inline.Words words) {
        out.add(words.text(), style);
      } else if (part instanceof Inline.Formula formula) {
        out.add(Formula.set(formula.notation(), letters, style, mode, limit));
      }
    }
  }

  /** A tick or a cross and the words, which tell the outcome on a photocopy too. */
  List<Piece> verdict(Element.Verdict verdict, TextStyle plain) {
    TextStyle style = plain.bold().coloured(verdict.passed() ? TextStyle.GREEN : TextStyle.RED);
    List<Piece> pieces =
        new ArrayList<>(List.of(Piece.tied(StretchedSigns.tick(verdict.passed(), style))));
    for (Piece word : words(verdict.words(), style)) {
      double space = pieces.size() == 1 ? style.space() : word.space();
      pieces.add(new Piece(word.box(), space, Piece.TIED));
    }
    return pieces;
  }
}
