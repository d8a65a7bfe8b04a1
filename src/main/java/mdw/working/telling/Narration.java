package mdw.working.telling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import mdw.eval.Evaluator;
import mdw.eval.Frame;
import mdw.eval.Run;
import mdw.eval.Verdict;
import mdw.program.Term;
import mdw.working.document.Detail;
import mdw.working.document.Ledger;
import org.jspecify.annotations.Nullable;

/** What all the steps of one working share while it is written. */
final class Narration {
  /** Past this many terms, calls are printed by their names. */
  private static final int ROOM = 1_000_000;

  private static final int CHARACTERS_OF_A_TERM = 6;
  private static final int USUAL_NAME = 24;

  final Run run;
  final Settings settings;
  final Evaluator reader;
  final Bindings sheet;
  final Readings readings = new Readings();
  final List<Ledger.Value> values = new ArrayList<>();
  final List<Ledger.Step> steps = new ArrayList<>();

  /** The verdicts that count, each with its entry once it has been printed. */
  final IdentityHashMap<Verdict, Ledger.@Nullable Check> checks = new IdentityHashMap<>();

  final IdentityHashMap<Verdict, Ledger.Expectation> expectations = new IdentityHashMap<>();

  /** The procedures that have been printed, by their frames. */
  final Map<Frame, Bindings> records = new HashMap<>();

  private final long capacity;
  private int anchors;
  private int equations;
  private long written;

  Narration(Run run, Detail detail, long capacity) {
    this.capacity = capacity;
    this.run = run;
    this.settings = new Settings(detail, run.program().actions());
    this.reader = run.reader();
    this.sheet = new Bindings(run.globals(), null, "", null);
    for (Verdict verdict : run.verdicts()) {
      checks.put(verdict, null);
    }
  }

  String newAnchor() {
    return "v" + ++anchors;
  }

  int newEquationNumber() {
    return ++equations;
  }

  /** Notes something printed that takes as much room as this many terms. */
  void use(int terms) {
    written += terms;
    if (written > capacity) {
      throw HeapBudget.exceeded(run.program().source());
    }
  }

  void useWords(int characters) {
    use(characters / CHARACTERS_OF_A_TERM);
  }

  /** The room of a term allows for a name of usual length. */
  void useName(int characters) {
    useWords(Math.max(0, characters - USUAL_NAME));
  }

  void enter(Ledger.Value value) {
    use(1);
    useName(value.name().length());
    values.add(value);
  }

  boolean hasRoom() {
    return written <= ROOM;
  }

  /** Null where the term has no value, as in a branch that was not taken. */
  @Nullable Object attempt(Term term, @Nullable Frame frame) {
    return Run.attempt(reader, term, frame == null ? run.globals() : frame);
  }
}
