package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Action;
import mdw.program.Term;
import mdw.syntax.Statement;
import mdw.working.document.Block;
import mdw.working.notation.Ascii;
import mdw.working.notation.Notation;
import mdw.working.notation.Notations;
import mdw.working.telling.ProblemStatement.Place;

/** The statement of a problem with its data, and after each part what is to be found. */
final class QuestionPaper {
  private final Narration narration;
  private final AskedValues asked;
  private final List<Block> paper = new ArrayList<>();
  private final List<Block> withheld = new ArrayList<>();
  private final Narrator stating;
  private final Narrator solving;

  /** How many of the withheld blocks have been searched for answers. */
  private int searched;

  QuestionPaper(Narration narration) {
    this.narration = narration;
    this.asked = new AskedValues(narration.run.program().actions());
    this.stating = new Narrator(narration, narration.sheet, paper);
    this.solving = new Narrator(narration, narration.sheet, withheld);
    write(Passage.of(narration.run.program().actions(), asked));
  }

  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    for (Block block : new Introductions(narration.settings.detail).into(paper)) {
      Block shown = block instanceof Block.Data data ? withoutAnswers(data) : block;
      if (!(shown instanceof Block.Data data && data.data().isEmpty())) {
        blocks.add(shown);
      }
    }
    return blocks;
  }

  /** The solution, which has all the marks. */
  List<Block> withheld() {
    return withheld;
  }

  private void write(List<Passage> passages) {
    Place[] places = ProblemStatement.places(passages);
    for (int at = 0, end; at < places.length; at = end) {
      Action action = passages.get(at).action();
      end = at + 1;
      while (end < places.length
          && passages.get(end).action() == action
          && places[end] == (places[at] == Place.SOLUTION ? Place.SOLUTION : Place.STATEMENT)) {
        end++;
      }
      if (places[at] == Place.NEW_PART) {
        listWanted();
      }
      if (action instanceof Action.Prose prose) {
        if (places[at] != Place.SOLUTION) {
          state(joined(prose, passages.subList(at, end)));
        }
      } else if (places[at] == Place.SOLUTION) {
        solving.narrate(action);
      } else if (action instanceof Action.Step step && asked.holds(step.variable().name())) {
        solving.narrate(step);
        stateFormula(step);
      } else {
        state(action);
      }
    }
    listWanted();
  }

  private void state(Action action) {
    int start = paper.size();
    stating.narrate(action);
    // How an assumption is arrived at is part of the solution.
    boolean assumed = action instanceof Action.Step step && step.role() == Statement.Role.ASSUMED;
    for (int at = start; at < paper.size(); at++) {
      Block block = paper.get(at);
      if (block instanceof Block.Note
          || block instanceof Block.Check
          || block instanceof Block.Procedure
          || (block instanceof Block.Step && (assumed || action instanceof Action.Include))) {
        withheld.add(paper.remove(at--));
      }
    }
  }

  /** A datum that follows from an answer is given as it was typed. */
  private void stateFormula(Action.Step step) {
    Notation formula = new Notation.Word(step.value().span().text().replaceAll("\\s+", " "));

    stating.list(
        "Given",
        new Block.Datum(
            Notations.symbol(step.variable().name()), formula, step.finish().label(), null));
  }

  /** A used file, or a hidden step that a datum needs, may bring an answer into a list. */
  private Block withoutAnswers(Block.Data data) {
    List<Block.Datum> kept = new ArrayList<>(data.data());
    kept.removeIf(
        datum ->
            datum.symbol() instanceof Notation.Symbol symbol
                && asked.holds(symbol.name())
                && !(datum.value() instanceof Notation.Word));
    return new Block.Data(data.title(), kept);
  }

  private static Action joined(Action.Prose prose, List<Passage> paragraphs) {
    List<Statement.Fragment> fragments = new ArrayList<>();
    List<Term> inserted = new ArrayList<>();
    for (Passage paragraph : paragraphs) {
      fragments.addAll(paragraph.fragments());
      inserted.addAll(paragraph.inserted());
    }
    return new Action.Prose(prose.span(), fragments, inserted, prose.images());
  }

  private void listWanted() {
    List<Object> wanted = new ArrayList<>();
    for (Block block : withheld.subList(searched, withheld.size())) {
      for (Block.Datum answer :
          block instanceof Block.Answer given ? given.values() : List.<Block.Datum>of()) {
        wanted.add(wanted.isEmpty() ? "" : "; ");
        // The symbol's definition would give the answer away.
        wanted.add(
            answer.symbol() instanceof Notation.Symbol symbol
                ? Notations.symbol(symbol.name())
                : new Notation.Word(Ascii.of(answer.symbol())));
        wanted.add(answer.label() == null ? "" : " (" + answer.label() + ")");
      }
    }
    searched = withheld.size();
    if (!wanted.isEmpty()) {
      paper.add(new Block.Note("Find", Sentences.of(wanted.toArray()), false));
    }
  }
}
