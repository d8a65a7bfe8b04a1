package mdw.working.telling;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mdw.program.Action;
import mdw.working.telling.Passage.Kind;

/**
 * Tells the statement of a problem from its solution, passage by passage. The statement runs to the
 * first step, and starts again wherever a new part does.
 */
final class ProblemStatement {
  enum Place {
    SOLUTION,
    STATEMENT,
    /** In the statement, as the first passage after some of the solution. */
    NEW_PART
  }

  /** How many passages ahead can decide about one, so that time grows as the sheet does. */
  private static final int FURTHEST = 50;

  private final List<Passage> passages;

  /** The keys of the parts that have been set. One that comes again heads its solution. */
  private final Set<String> posed = new HashSet<>();

  private final Set<String> beingPosed = new HashSet<>();
  private boolean stating = true;
  private boolean partHasData;
  private boolean paperHasProse;
  private boolean justAnswered;

  /**
   * Whether the author has said that this is the solution, and if so under what level of heading.
   */
  private boolean declared;

  private int declaredLevel;

  private ProblemStatement(List<Passage> passages) {
    this.passages = passages;
  }

  static Place[] places(List<Passage> passages) {
    ProblemStatement statement = new ProblemStatement(passages);
    Place[] places = new Place[passages.size()];
    for (int at = 0; at < places.length; at++) {
      places[at] =
          passages.get(at).isWords() ? statement.placeOfWords(at) : statement.placeOfOther(at);
    }
    return places;
  }

  private Place placeOfOther(int at) {
    Kind kind = passages.get(at).kind();
    if (kind == Kind.SILENT) {
      return Place.SOLUTION;
    }
    posed.addAll(beingPosed);
    beingPosed.clear();
    if (kind == Kind.GIVEN || kind == Kind.OTHER_DATA || (kind == Kind.EXHIBIT && stating)) {
      partHasData |= !(passages.get(at).action() instanceof Action.Include);
      return Place.STATEMENT;
    } else if (kind == Kind.CURVES && stating && (leadsToGiven(at) || asks(at + 1))) {
      return Place.STATEMENT;
    }
    stating = false;
    justAnswered =
        kind == Kind.ANSWER
            || (justAnswered && !(passages.get(at).action() instanceof Action.Defining));
    return Place.SOLUTION;
  }

  private Place placeOfWords(int at) {
    Passage passage = passages.get(at);
    int level =
        passage.action() instanceof Action.Heading heading ? heading.level() : Integer.MAX_VALUE;
    declared &= level > declaredLevel || passage.kind() != Kind.HEADING;
    boolean resumes = !stating;
    if (at > 0 && PaperWording.isSolution(passage.text())) {
      declared = true;
      declaredLevel = level;
      stating = false;
    } else {
      stating = isStatement(at, level);
    }
    if (!stating) {
      return Place.SOLUTION;
    }
    String key = PaperWording.firstKey(passage.text());
    if (level == 1 || (key != null && key.startsWith("Q"))) {
      // Each question letters its parts afresh.
      posed.removeIf(ProblemStatement::isLetter);
    }
    beingPosed.addAll(PaperWording.keys(passage.text()));
    declared = false;
    partHasData &= !resumes && key == null;
    paperHasProse |= passage.kind() == Kind.PARAGRAPH;
    return resumes ? Place.NEW_PART : Place.STATEMENT;
  }

  private boolean isStatement(int at, int level) {
    boolean heading = passages.get(at).kind() == Kind.HEADING;
    int words = heading && isParagraph(at + 1) ? at + 1 : at;
    String key = PaperWording.firstKey(passages.get(at).text());
    if (key == null && words > at) {
      key = PaperWording.firstKey(passages.get(words).text());
    }
    boolean asks = asks(at) || asks(words);
    if (key != null && isNewPart(key, asks)) {
      return true;
    } else if (declared) {
      return false;
    } else if (leadsToGiven(at) || (level == 1 && justAnswered)) {
      return true;
    } else if (key != null && posed.contains(key)) {
      // Either the solution of that part, or a part of the next question.
      return asks && (stating || justAnswered);
    } else if (stating) {
      // A heading after the data opens the solution.
      return !heading || !partHasData || asks || leadsToData(at);
    }
    return asks && (justAnswered || !paperHasProse);
  }

  /** A solution may number its steps or letter its cases, so a label has to follow on or to ask. */
  private boolean isNewPart(String key, boolean asks) {
    if (posed.contains(key)) {
      return false;
    } else if (isNumber(key)) {
      return posed.contains(Integer.toString(Integer.parseInt(key) - 1));
    }
    return key.startsWith("Q")
        || posed.stream().anyMatch(ProblemStatement::isLetter)
        || (!declared && (asks || stating || justAnswered || !paperHasProse));
  }

  private static boolean isLetter(String key) {
    return !key.startsWith("Q") && !isNumber(key);
  }

  private static boolean isNumber(String key) {
    return Character.isDigit(key.charAt(0));
  }

  private int horizon(int at) {
    return Math.min(passages.size(), at + FURTHEST);
  }

  private boolean isParagraph(int at) {
    return at < passages.size() && passages.get(at).kind() == Kind.PARAGRAPH;
  }

  /** Whether the passage asks something, or a paragraph that carries it on does. */
  private boolean asks(int at) {
    for (int next = at; next < horizon(at); next++) {
      Passage passage = passages.get(next);
      if (next > at && (passage.action() != passages.get(at).action() || startsAfresh(passage))) {
        break;
      } else if (PaperWording.asks(passage.text())) {
        return true;
      }
    }
    return false;
  }

  /** Whether only its own prose stands between the passage and a {@code given}. */
  private boolean leadsToGiven(int at) {
    boolean heading = passages.get(at).kind() == Kind.HEADING;
    for (int next = at + 1; next < horizon(at); next++) {
      Passage passage = passages.get(next);
      if (passage.kind() == Kind.GIVEN) {
        return true;
      } else if (passage.kind() != Kind.SILENT
          && (!isParagraph(next) || (startsAfresh(passage) && !(heading && next == at + 1)))) {
        break;
      }
    }
    return false;
  }

  /** Whether there are more data before the first step. */
  private boolean leadsToData(int at) {
    for (Passage passage : passages.subList(at, horizon(at))) {
      if (!passage.isWords() && passage.kind() != Kind.SILENT) {
        return passage.kind() == Kind.GIVEN
            || passage.kind() == Kind.OTHER_DATA
            || passage.kind() == Kind.EXHIBIT;
      }
    }
    return false;
  }

  private static boolean startsAfresh(Passage paragraph) {
    String key = PaperWording.firstKey(paragraph.text());
    return (key != null && !isNumber(key)) || PaperWording.isSolution(paragraph.text());
  }
}
