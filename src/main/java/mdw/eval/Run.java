package mdw.eval;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mdw.program.Action;
import mdw.program.Program;
import mdw.program.Table;
import mdw.program.Term;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.source.Span;
import org.jspecify.annotations.Nullable;

/** A program with its values. */
public final class Run {
  /** What one top-level action has to tell, from however deep a call. */
  public record Remarks(List<String> cautions, List<Verdict> verdicts) {}

  private static final int LEAST_READING = 2000;
  private static final Remarks NONE = new Remarks(List.of(), List.of());

  private final Program program;
  private final Frame globals;
  private final List<Verdict> verdicts;
  private final IdentityHashMap<Action, Remarks> remarks;
  private final Map<String, Span> cautions;
  private final List<String> references;
  private final IdentityHashMap<Table, BitSet> rowsUsed;
  private final boolean tooManyCalls;
  private final boolean hasErrors;
  private final List<Problem> warnings = new ArrayList<>();

  Run(
      Program program,
      Frame globals,
      List<Verdict> verdicts,
      IdentityHashMap<Action, Remarks> remarks,
      Map<String, Span> cautions,
      List<String> references,
      IdentityHashMap<Table, BitSet> rowsUsed,
      boolean tooManyCalls,
      Problems diagnostics) {
    this.program = program;
    this.globals = globals;
    this.verdicts = List.copyOf(verdicts);
    this.remarks = remarks;
    this.cautions = cautions;
    this.references = references;
    this.rowsUsed = rowsUsed;
    this.tooManyCalls = tooManyCalls;
    this.hasErrors = diagnostics.hasErrors();
    for (Problem diagnostic : diagnostics.list()) {
      if (!diagnostic.isError()) {
        warnings.add(diagnostic);
      }
    }
  }

  public Program program() {
    return program;
  }

  public Frame globals() {
    return globals;
  }

  /** Every check and expectation that counts, in the order made. */
  public List<Verdict> verdicts() {
    return verdicts;
  }

  public Remarks remarks(Action action) {
    return remarks.getOrDefault(action, NONE);
  }

  /** The texts of the cautions that apply, those of tables too: each once, in order. */
  public List<String> cautions() {
    return List.copyOf(cautions.keySet());
  }

  public boolean isCaution(String text) {
    return cautions.containsKey(text);
  }

  /** Where the user's own text first leads to one of the {@link #cautions()}. */
  public Span placeOf(String caution) {
    return Objects.requireNonNull(cautions.get(caution));
  }

  /**
   * Those of the sheet, of the formulas called and of the tables read: each once, in order of first
   * use.
   */
  public List<String> references() {
    return references;
  }

  /** Whether a lookup, an interpolation or a choice of size took the row. */
  public boolean used(Row row) {
    BitSet rows = rowsUsed.get(row.table().asWritten());
    return rows != null && rows.get(row.index());
  }

  /** Whether a check or an expectation failed. */
  public boolean failed() {
    for (Verdict verdict : verdicts) {
      if (!verdict.passed()) {
        return true;
      }
    }
    return false;
  }

  /** Whether checking or running it gave an error. */
  public boolean hasErrors() {
    return hasErrors;
  }

  /** Those of reading, checking and running it, in order of file and place. */
  public List<Problem> warnings() {
    return List.copyOf(warnings);
  }

  /** Whether there were too many calls to keep the working of each. */
  public boolean hasTooManyCalls() {
    return tooManyCalls;
  }

  /** Whether the action got as far as its values. */
  public boolean completed(Action.Defining action, Frame frame) {
    return frame.get(action.variables().get(0)) != null;
  }

  /** Reads the parts of terms that have run. Nothing that it does counts towards the verdicts. */
  public Evaluator reader() {
    return new Interpreter(globals, new Journal(program, new Problems(), true)).evaluator;
  }

  /** The value of a term; null where it has none, as in a branch that was not taken. */
  public static @Nullable Object attempt(Evaluator reader, Term term, Frame frame) {
    // Reading dear terms again must not leave the cheap ones without a value.
    reader.journal.allow(LEAST_READING);
    try {
      return reader.value(term, frame);
    } catch (Fault | Unavailable | InputException noValue) {
      return null;
    }
  }
}
