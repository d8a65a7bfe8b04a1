package mdw.working.telling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import mdw.eval.ColumnValues;
import mdw.eval.Evaluator;
import mdw.eval.Frame;
import mdw.eval.Run;
import mdw.eval.Verdict;
import mdw.program.Term;
import mdw.units.Unit;
import mdw.working.document.Block;
import mdw.working.document.Detail;
import mdw.working.document.Ledger;
import mdw.working.document.Line;
import mdw.working.notation.Amounts;
import mdw.working.notation.Notation;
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

  /** The value and place of each extreme that has been printed, by its frame. */
  final Map<Frame, Bindings> extremes = new HashMap<>();

  /** The cautions that have been printed. */
  final Set<String> cautions = new LinkedHashSet<>();

  /** The lines of tables that belong to the question: shown as typed, or filled before any step. */
  final Set<Line> dataTables = Collections.newSetFromMap(new IdentityHashMap<>());

  final RowNames rowNames = new RowNames();

  /** The method that was named last. */
  @Nullable String method;

  private final Map<String, String> said = new HashMap<>();
  private final Map<String, Operand> innerSteps = new HashMap<>();
  private final Map<Object, String> knownAnchors = new HashMap<>();
  private int trials;
  private int unprinted;
  private final long capacity;
  private int anchors;
  private int equations;
  private long written;

  Narration(Run run, Detail detail, boolean forReaders, long capacity) {
    this.capacity = capacity;
    this.run = run;
    this.settings = new Settings(detail, forReaders, run.program().actions());
    this.reader = run.reader();
    this.sheet = Bindings.ofSheet(run, !forReaders);
    for (Verdict verdict : run.verdicts()) {
      checks.put(verdict, null);
    }
  }

  String newAnchor() {
    return "v" + ++anchors;
  }

  /** Values that were defined earlier have lower numbers. */
  static int orderOf(@Nullable String anchor) {
    return anchor == null ? 0 : Integer.parseInt(anchor.substring(1));
  }

  /** The same anchor each time that a cell, a column or a call is met. */
  String anchorOf(Object subject) {
    return knownAnchors.computeIfAbsent(subject, key -> newAnchor());
  }

  /** Equations that are not printed take no number from those that are. */
  int newEquationNumber() {
    return isPrinting() ? ++equations : 1;
  }

  /** A value as it is printed. To a reader, a list of one number is that number. */
  Notation shown(Object value, Unit unit) {
    boolean single = settings.forReaders && value instanceof List<?> list && list.size() == 1;
    return Amounts.of(
        single ? ColumnValues.find((List<?>) value, 0) : value, unit, settings.figures);
  }

  /** Writes something whose lines will be dropped. */
  <T> T unprinted(Supplier<T> writing) {
    unprinted++;
    try {
      return writing.get();
    } finally {
      unprinted--;
    }
  }

  /** The same, only to see how it comes out: no check or caution counts as told by it. */
  <T> T onTrial(Supplier<T> writing) {
    trials++;
    try {
      return unprinted(writing);
    } finally {
      trials--;
    }
  }

  boolean isOnTrial() {
    return trials > 0;
  }

  boolean isPrinting() {
    return unprinted == 0;
  }

  /** Tells something of which only the checks and cautions are printed, and gives those. */
  List<Block> verdictsOf(Consumer<List<Block>> telling) {
    List<Block> told = new ArrayList<>();
    return unprinted(
        () -> {
          telling.accept(told);
          return verdictsAmong(told);
        });
  }

  private static List<Block> verdictsAmong(List<Block> told) {
    List<Block> verdicts = new ArrayList<>();
    for (Block block : told) {
      if (block instanceof Block.Check || block instanceof Block.Note) {
        verdicts.add(block);
      } else if (block instanceof Block.Procedure procedure) {
        verdicts.addAll(verdictsAmong(procedure.blocks()));
      }
    }
    return verdicts;
  }

  /** Whether this is not the last thing that was printed of the subject. From now on it is. */
  boolean isNew(String subject, String words) {
    return !settings.abridges() || !isPrinting() || !words.equals(said.put(subject, words));
  }

  /** The operand of an inner step that was printed with this very working; else null. */
  @Nullable Operand printedBefore(String working) {
    return isOnTrial() ? null : innerSteps.get(working);
  }

  void notePrinted(String working, Operand operand) {
    if (isPrinting()) {
      innerSteps.put(working, operand);
    }
  }

  /** Notes something printed that takes as much room as this many terms. */
  void use(int terms) {
    written += terms;
    if (written > capacity) {
      throw HeapBudget.exceeded(run.program().source());
    }
  }

  void useCells(List<String> cells) {
    for (String cell : cells) {
      use(2);
      useWords(cell.length());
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
