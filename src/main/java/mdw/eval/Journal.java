package mdw.eval;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import mdw.program.Action;
import mdw.program.Program;
import mdw.program.Table;
import mdw.program.Term;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.source.Span;
import org.jspecify.annotations.Nullable;

/** What a run has to tell besides its values, and what it may still spend. */
final class Journal {
  private static final long MOST_WORK = 100_000_000;
  private static final long MOST_WORK_ASIDE = 20_000_000;
  private static final int MOST_NOTES = 300_000;
  private static final int MOST_VERDICTS = 100_000;
  private static final int MOST_STORED = 4_000_000;

  final Problems diagnostics;
  final SheetUnits units;
  final ListIndexes indexes = new ListIndexes();
  final List<Verdict> verdicts = new ArrayList<>();

  /** Those of the action that is running, each with its place if that is known more closely. */
  final Map<String, @Nullable Span> cautions = new LinkedHashMap<>();

  final Set<String> references = new LinkedHashSet<>();

  /** By the table as it was written, so that its filled copies count as one. */
  final IdentityHashMap<Table, BitSet> rowsUsed = new IdentityHashMap<>();

  /** Those that have had their warning of a trivial root. */
  final Set<Action.Solve> foundTrivial = Collections.newSetFromMap(new IdentityHashMap<>(2));

  /** Above 0 while values are only being tried: checks do not count, and nothing is noted. */
  int trials;

  /** Above 0 while rows or roots are being searched: rows read meanwhile are not yet used. */
  int searches;

  /** The call by which the user's text entered the library, while it runs. */
  @Nullable Span libraryCall;

  private final boolean noting;
  private long work;
  private @Nullable Action running;
  private long workAside;
  private long workBefore;
  private @Nullable Action dearest;
  private long dearestWork;
  private int notes;
  private int stored;

  Journal(Program program, Problems diagnostics, boolean noting) {
    this.units = new SheetUnits(program.actions());
    this.diagnostics = diagnostics;
    this.noting = noting;
  }

  /** Makes ready for another case. */
  void reset() {
    work = 0;
    workAside = 0;
    workBefore = 0;
    dearestWork = 0;
    stored = 0;
    if (!verdicts.isEmpty() || !cautions.isEmpty() || !diagnostics.isEmpty()) {
      verdicts.clear();
      cautions.clear();
      diagnostics.clear();
      foundTrivial.clear();
    }
  }

  /** Charges the work from now on to this statement of the sheet. */
  void begin(Action statement) {
    if (work - workBefore > dearestWork) {
      dearestWork = work - workBefore;
      dearest = running;
    }
    workBefore = work;
    running = statement;
  }

  void spend(int amount, Span at) {
    work += amount;
    if (work > MOST_WORK) {
      throw overworked(at);
    }
  }

  private InputException overworked(Span at) {
    boolean earlier = dearestWork > work - workBefore;
    Action blamed = earlier ? dearest : running;
    String message = "this worksheet takes too much work to evaluate";
    if (blamed != null && running != null) {
      long share = Math.round(100.0 * (earlier ? dearestWork : work - workBefore) / work);
      message +=
          ": this statement takes "
              + (share == 100 ? "all" : share == 0 ? "under 1 %" : share + " %")
              + " of what is allowed"
              + (!earlier ? "" : ", and the rest runs out on line " + running.span().line());
    }
    return new InputException(
        Problem.error("limit-exceeded", blamed == null ? place(at) : blamed.span(), message)
            .withHelp(
                "look for formulas that call others many times over, for `solve`, `integrate` or `plot` inside one another, and for a long list that is worked out afresh in each call"));
  }

  /** A search that only serves a warning has an allowance of its own, and so stops no worksheet. */
  <T> T aside(Supplier<T> search, T ifUnaffordable) {
    long proper = work;
    work = MOST_WORK - MOST_WORK_ASIDE + workAside;
    trials++;
    searches++;
    try {
      return search.get();
    } catch (InputException limit) {
      return ifUnaffordable;
    } finally {
      trials--;
      searches--;
      workAside = work - (MOST_WORK - MOST_WORK_ASIDE);
      work = proper;
    }
  }

  /** Whether work that is not essential can be afforded. */
  boolean hasWorkToSpare() {
    return work < MOST_WORK / 20;
  }

  /** Lets a little more work be done, however much has been. */
  void allow(int amount) {
    work = Math.min(work, MOST_WORK - amount);
  }

  /** Counts the elements and characters that stay in memory. */
  void store(Object value, Span at) {
    if (trials == 0) {
      stored +=
          value instanceof String text
              ? text.length() / 8
              : value instanceof List<?> list
                  ? list.size()
                  : value instanceof Selection rows && rows.kept() != null ? rows.size() : 0;
      if (stored > MOST_STORED) {
        throw limit(
            at,
            "this worksheet's lists hold more than " + MOST_STORED + " values in all",
            "use shorter lists, or fewer steps that keep them");
      }
    }
  }

  InputException limit(Span at, String message, String help) {
    return new InputException(Problem.error("limit-exceeded", place(at), message).withHelp(help));
  }

  Span place(Span span) {
    return libraryCall == null ? span : libraryCall;
  }

  boolean isNoting() {
    return noting && trials == 0;
  }

  /** Whether some calls were too many to be kept for the working. */
  boolean overflowed() {
    return notes > MOST_NOTES;
  }

  void noteCall(Frame caller, Term.Invoke call, Frame callee, boolean outermost) {
    if (isNoting() && (++notes <= MOST_NOTES || outermost)) {
      caller.putNote(call, callee);
    }
  }

  void note(Frame frame, Object termOrAction, Object note) {
    if (isNoting()) {
      frame.putNote(termOrAction, note);
    }
  }

  <T> @Nullable T recall(Frame frame, Term term, Class<T> type) {
    return isNoting() ? frame.note(term, type) : null;
  }

  void add(Verdict verdict) {
    if (verdicts.size() >= MOST_VERDICTS) {
      throw limit(
          verdict.place(),
          "this worksheet makes more than " + MOST_VERDICTS + " checks",
          "check a list in one line instead");
    }
    verdicts.add(verdict);
    note(verdict.frame(), verdict.action(), verdict);
  }

  void warn(Problem warning) {
    if (trials == 0) {
      warnEvenInTrial(warning);
    }
  }

  void warnEvenInTrial(Problem warning) {
    diagnostics.add(libraryCall == null ? warning : warning.movedTo(libraryCall));
  }

  void caution(Action.Caution caution) {
    cautions.putIfAbsent(caution.text(), place(caution.span()));
  }

  /** Trials count too: a formula that is only plotted or integrated has been used. */
  void cite(List<String> used) {
    if (noting && !used.isEmpty()) {
      references.addAll(used);
    }
  }

  void use(Row row) {
    if (searches == 0) {
      BitSet rows = rowsUsed.get(row.table().asWritten());
      if (rows == null) {
        rows = new BitSet();
        rowsUsed.put(row.table().asWritten(), rows);
      }
      rows.set(row.index());
    }
    String caution = searches == 0 ? row.caution() : "";
    if (!caution.isEmpty()) {
      cautions.putIfAbsent(caution, libraryCall);
    }
  }

  /** Notes the row behind an element, if the list is a column. */
  void use(List<?> list, int position) {
    if (list instanceof ColumnValues cells) {
      use(cells.rows().row(position));
    }
  }
}
