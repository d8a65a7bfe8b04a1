package mdw.render.text;

import java.util.ArrayList;
import java.util.List;
import mdw.render.DisplayWidth;
import mdw.render.LineBreaks;
import mdw.render.Printable;
import mdw.render.Unicode;
import mdw.render.Unicode.Gap;
import mdw.working.document.Inline;
import mdw.working.notation.Notation;

/** Words and mathematics on their way to one line, with the places where it may be broken. */
final class BreakableText {
  /** Cheaper than any place within a formula. */
  private static final int BETWEEN_WORDS = -3;

  private final StringBuilder text = new StringBuilder();
  private final List<Gap> gaps = new ArrayList<>();
  private int measuredLength;
  private int width;

  static BreakableText of(String words) {
    return new BreakableText().words(words);
  }

  static BreakableText of(Notation notation) {
    return new BreakableText().formula(notation);
  }

  static BreakableText of(List<Inline> parts) {
    BreakableText passage = new BreakableText();
    for (Inline part : parts) {
      if (part instanceof Inline.Words words) {
        passage.words(words.text());
      } else if (part instanceof Inline.Formula formula) {
        passage.formula(formula.notation());
      }
    }
    return passage;
  }

  BreakableText words(String words) {
    String clean = Printable.line(words);
    for (int i = clean.indexOf(' '); i >= 0; i = clean.indexOf(' ', i + 1)) {
      gaps.add(new Gap(text.length() + i, BETWEEN_WORDS));
    }
    return unbroken(clean);
  }

  BreakableText unbroken(String words) {
    text.append(words);
    return this;
  }

  BreakableText formula(Notation notation) {
    Unicode.append(notation, text, gaps);
    return this;
  }

  BreakableText followedBy(BreakableText more) {
    int start = text.length();
    int both = width() + more.width();
    for (Gap gap : more.gaps) {
      gaps.add(new Gap(start + gap.index(), gap.cost()));
    }
    text.append(more.text);
    measuredLength = text.length();
    width = both;
    return this;
  }

  int width() {
    if (measuredLength != text.length()) {
      width += DisplayWidth.of(text.substring(measuredLength));
      measuredLength = text.length();
    }
    return width;
  }

  List<String> lines(int firstRoom, int laterRoom) {
    String whole = text.toString();
    if (width() <= firstRoom) {
      return List.of(whole);
    }
    List<LineBreaks.Place> places = new ArrayList<>(gaps.size());
    int offset = 0;
    int measured = 0;
    for (Gap gap : gaps) {
      offset += DisplayWidth.of(whole, measured, gap.index());
      measured = gap.index();
      places.add(new LineBreaks.Place(measured, gap.cost(), offset));
    }
    return LineBreaks.lines(text, places, width, firstRoom, laterRoom);
  }
}
