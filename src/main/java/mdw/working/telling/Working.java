package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import mdw.eval.Run;
import mdw.eval.Verdict;
import mdw.program.Action;
import mdw.working.document.Block;
import mdw.working.document.Detail;
import mdw.working.document.Document;
import mdw.working.document.Ledger;
import mdw.working.document.Part;

/** Turns a run into its printed working, or into its ledger. */
public final class Working {
  private Working() {}

  /**
   * For a run with no errors, and a writer that can hold only so many terms.
   *
   * @throws InputException if there are more
   */
  public static Document document(Run run, Detail detail, Part part, long capacity) {
    Narration narration = new Narration(run, detail, true, capacity);
    if (part == Part.QUESTION) {
      // It has no warnings, which could give answers away.
      QuestionPaper paper = new QuestionPaper(narration);
      return new DocumentAssembler(narration, paper.withheld(), List.of(), List.of())
          .paper(paper.blocks());
    }
    List<Block> blocks = new ArrayList<>();
    Warnings warnings = new Warnings(run);
    Narrator narrator = new Narrator(narration, narration.sheet, blocks);
    // A key has them in its summary.
    narrator.narrate(run.program().actions(), part == Part.ALL ? warnings : null);
    DocumentAssembler assembler =
        new DocumentAssembler(
            narration,
            new Introductions(narration.settings.detail).into(blocks),
            checks(narration),
            warnings.summary());
    return part == Part.ALL ? assembler.whole() : assembler.key();
  }

  /**
   * After errors it holds what could still be worked out.
   *
   * @throws InputException if it is too long for the heap
   */
  public static Ledger ledger(Run run) {
    return HeapBudget.guarded(
        run.program().source(),
        () -> ledger(new Narration(run, Detail.FULL, false, HeapBudget.LEDGER.terms())));
  }

  private static Ledger ledger(Narration narration) {
    Run run = narration.run;
    List<Block> unwanted = new ArrayList<>();
    Narrator narrator = new Narrator(narration, narration.sheet, unwanted);
    for (Action action : run.program().actions()) {
      narrator.narrate(action);
      unwanted.clear();
    }
    List<Ledger.Expectation> expectations = new ArrayList<>();
    for (Verdict verdict : run.verdicts()) {
      Ledger.Expectation expectation = narration.expectations.get(verdict);
      if (expectation != null) {
        expectations.add(expectation);
      }
    }
    List<Ledger.Caution> cautions = new ArrayList<>();
    for (String text : run.cautions()) {
      cautions.add(new Ledger.Caution(run.placeOf(text), text));
    }
    return new Ledger(
        narration.values, narration.steps, checks(narration), expectations, cautions, run.failed());
  }

  private static List<Ledger.Check> checks(Narration narration) {
    List<Ledger.Check> checks = new ArrayList<>();
    for (Verdict verdict : narration.run.verdicts()) {
      Ledger.Check check = narration.checks.get(verdict);
      if (check != null) {
        checks.add(check);
      }
    }
    return checks;
  }
}
