package mdw.working.telling;

import java.util.List;
import java.util.Objects;
import mdw.eval.Dust;
import mdw.eval.Figures;
import mdw.eval.Verdict;
import mdw.program.Action;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Type;
import mdw.units.Unit;
import mdw.working.document.Block;
import mdw.working.document.Inline;
import mdw.working.document.Ledger;
import mdw.working.notation.Amounts;
import mdw.working.notation.Ascii;
import mdw.working.notation.Notation;
import mdw.working.notation.Notations;
import org.jspecify.annotations.Nullable;

/** Prints checks, errata and failed expectations, and enters them in the ledger. */
final class VerdictWorking {
  /** Its title and verdict, and its row in the summary. */
  private static final int ROOM_OF_A_CHECK = 12;

  private final Narration narration;
  private final Bindings bindings;
  private final List<Block> blocks;

  VerdictWorking(Narration narration, Bindings bindings, List<Block> blocks) {
    this.narration = narration;
    this.bindings = bindings;
    this.blocks = blocks;
  }

  /** Does nothing for a verdict that does not count, or that has been written. */
  void write(@Nullable Verdict verdict) {
    if (verdict == null
        || narration.isOnTrial()
        || !narration.checks.containsKey(verdict)
        || narration.checks.get(verdict) != null
        || narration.expectations.containsKey(verdict)) {
      return;
    }
    Expander expander =
        new Expander(new Draft(narration, bindings), bindings, Expander.Mode.CLOSED);
    if (verdict.action() instanceof Action.Check check) {
      check(check, verdict, expander);
    } else {
      expectation((Action.Expect) verdict.action(), verdict, expander);
    }
  }

  private void check(Action.Check check, Verdict verdict, Expander expander) {
    narration.use(ROOM_OF_A_CHECK);
    narration.useWords(check.label() == null ? 0 : check.label().length());
    CheckLines.Shown shown = new CheckLines(expander).write(check.condition());
    expander.draft.writeTables();
    Block.Verdict words = new Block.Verdict(verdict.holds(), words(verdict));
    String title =
        check.erratum()
            ? "Check: known erratum"
            : check.label() == null ? "Check" : "Check: " + check.label();
    expander.draft.writeTo(
        blocks, new Block.Check(title, expander.draft.lines, words, check.marks()));
    if (check.erratum()) {
      String reason = Objects.requireNonNullElse(check.label(), "This check is known to fail.");
      blocks.add(
          verdict.passed()
              ? new Block.Note("Erratum", Sentences.of(reason), false)
              : noErratum(
                  Sentences.of("this check holds, though it is marked as an erratum: " + reason)));
    }
    narration.checks.put(
        verdict,
        new Ledger.Check(
            verdict.place(),
            shown.element() == null || check.erratum()
                ? check.label()
                : Objects.requireNonNullElse(check.label(), "Check") + " (" + shown.element() + ")",
            verdict.passed(),
            check.erratum(),
            verdict.utilisation(),
            shown.condition(),
            shown.comparison(),
            words));
  }

  private static Block noErratum(List<Inline> sentence) {
    return new Block.Note("FAILS", sentence, true);
  }

  private static String words(Verdict verdict) {
    String used = used(verdict.utilisation(), verdict.holds());
    if (used.isEmpty()) {
      return verdict.holds() ? "satisfied" : "FAILS";
    }
    return (verdict.holds() ? "safe (" : "FAILS (") + used + " used)";
  }

  /** Empty where there is no utilisation. A failure never reads as 100%, nor a load as none. */
  static String used(double utilisation, boolean holds) {
    if (Double.isNaN(utilisation)) {
      return "";
    }
    double percent = 100 * utilisation;
    if (!holds && percent < 100.5 && Dust.compare(percent, 100) > 0) {
      return percent < 100.05 ? "over 100%" : Figures.of(percent, 4) + "%";
    }
    return percent > 0 && percent < 0.5
        ? "under 1%"
        : Figures.of(Math.rint(percent), Figures.USUAL) + "%";
  }

  private Term subject(Term actual, Expander expander) {
    if (!(actual instanceof Term.Invoke call)) {
      return expander.expand(actual);
    }
    Term named = expander.parts(call);
    return narration.settings.forReaders
        ? Abbreviation.symbolic(
            call,
            FunctionWorking.applied(
                FunctionWorking.symbolOf(call.routine()),
                Terms.children(named),
                narration.settings),
            named)
        : named;
  }

  private void expectation(Action.Expect expect, Verdict verdict, Expander expander) {
    // The working of the subject is not printed: only its symbol and its value are wanted.
    Term subject = narration.unprinted(() -> subject(expect.actual(), expander));
    Term figure = narration.unprinted(() -> expander.expand(expect.expected()));
    Object actualValue = Objects.requireNonNullElse(expander.valueOf(expect.actual()), "");
    Object expectedValue = Objects.requireNonNullElse(expander.valueOf(expect.expected()), "");
    Unit own = figure.type().scalar() == Type.Simple.ZERO ? null : DisplayUnits.own(figure);
    Unit unit =
        own != null
            ? own
            : DisplayUnits.choose(
                narration.settings, subject.type(), actualValue, List.of(subject), null);
    int figures = narration.settings.figures;
    while (!verdict.holds()
        && figures < Figures.MOST
        && Ascii.of(Amounts.of(actualValue, unit, figures))
            .equals(Ascii.of(Amounts.of(expectedValue, unit, figures)))) {
      figures++;
    }
    Notation name = Typesetter.formula(subject, narration.settings);
    Notation actual = Amounts.of(actualValue, unit, figures);
    Notation expected =
        figure instanceof Term.Literal
            ? Typesetter.formula(figure, narration.settings)
            : Amounts.of(expectedValue, unit, figures);
    Notation found = Notations.equalities(List.of(name, actual));
    String reason = expect.label() == null ? "" : " " + expect.label();
    if (verdict.isErratum()) {
      blocks.add(
          verdict.passed()
              ? new Block.Note(
                  "Erratum", Sentences.of(found, ", not ", expected, "." + reason), false)
              : noErratum(
                  Sentences.of(
                      found,
                      " agrees with ",
                      expected,
                      ", though that is marked as an erratum." + reason)));
    } else if (!verdict.passed()) {
      blocks.add(
          new Block.Note(
              "FAILS", Sentences.of(found, ", but ", expected, " was expected." + reason), true));
    }
    blocks.addAll(expander.draft.after);
    narration.expectations.put(
        verdict,
        new Ledger.Expectation(
            verdict.place(),
            expect.label(),
            verdict.passed(),
            verdict.isErratum(),
            name,
            actual,
            expected));
  }
}
