package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import mdw.eval.Run;
import mdw.eval.Verdict;
import mdw.program.Action;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.units.Unit;
import mdw.working.document.Block;
import mdw.working.notation.Amounts;

/** Tells the checks and cautions of calls that were not written out, which must not go untold. */
final class UntoldRemarks {
  private final Narration narration;
  private final List<Block> blocks;

  UntoldRemarks(Narration narration, List<Block> blocks) {
    this.narration = narration;
    this.blocks = blocks;
  }

  /** Each is printed once, and none that was only met in a trial. */
  void caution(String text) {
    caution(text, List.of());
  }

  /** The same for some rows of a list. */
  void caution(String text, List<String> rows) {
    if (!narration.isOnTrial() && narration.run.isCaution(text) && narration.cautions.add(text)) {
      blocks.add(
          new Block.Note(
              "Caution",
              Sentences.of(text, rows.isEmpty() ? "" : " (" + String.join(", ", rows) + ")"),
              false));
    }
  }

  void write(Run.Remarks remarks) {
    for (Verdict verdict : remarks.verdicts()) {
      if (narration.checks.get(verdict) == null && !narration.expectations.containsKey(verdict)) {
        List<Block> told = new ArrayList<>();
        new VerdictWorking(narration, placeOf(verdict), told).write(verdict);
        blocks.addAll(
            verdict.passed() && remarks.verdicts().size() > Amounts.LONGEST_LIST
                ? List.of()
                : told);
      }
    }
    for (String caution : remarks.cautions()) {
      caution(caution);
    }
  }

  /** The frame of such a call, with its variables under their own names. */
  private Bindings placeOf(Verdict verdict) {
    Bindings inside = narration.sheet.enter(verdict.frame(), null, verdict.place());
    List<Term> terms =
        verdict.action() instanceof Action.Expect expect
            ? List.of(expect.actual(), expect.expected())
            : List.of(((Action.Check) verdict.action()).condition());
    for (Term term : terms) {
      Terms.any(
          term,
          part -> {
            Object value =
                part instanceof Term.Ref ref
                        && !ref.variable().isGlobal()
                        && inside.termOf(ref.variable()) == null
                    ? verdict.frame().get(ref.variable())
                    : null;
            if (value != null && part instanceof Term.Ref ref && !ref.variable().name().isEmpty()) {
              Unit unit =
                  DisplayUnits.choose(
                      narration.settings, ref.type(), value, List.of(), ref.variable().unit());
              inside.bind(
                  ref.variable(),
                  WorkedValue.define(
                          narration,
                          ref.variable().name(),
                          value,
                          unit,
                          null,
                          ref.variable().label())
                      .at(ref));
            }
            return false;
          });
    }
    return inside;
  }
}
