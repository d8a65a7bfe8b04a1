package mdw;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Supplier;
import mdw.eval.Run;
import mdw.render.Json;
import mdw.source.DeepStack;
import mdw.source.InputException;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.syntax.Names;
import mdw.working.document.Detail;
import mdw.working.document.Document;
import mdw.working.document.Ledger;
import mdw.working.document.Part;
import mdw.working.telling.HeapBudget;
import mdw.working.telling.Working;
import org.jspecify.annotations.Nullable;

/**
 * What came of working a {@link Worksheet}. It may be shared between threads. Asking for values or
 * checks throws {@link IllegalStateException} if they are too many for the heap.
 */
public final class Result {
  private final String name;
  private final @Nullable Run run;
  private final List<mdw.source.Problem> diagnostics;
  private final Set<Path> filesRead;
  private final Status status;
  private @Nullable Ledger ledger;
  private @Nullable Map<String, Value> values;

  /** There is no run if the worksheet could not be read. */
  Result(String name, @Nullable Run run, Problems diagnostics, Set<Path> filesRead) {
    this.name = name;
    this.run = run;
    this.diagnostics = diagnostics.list();
    this.filesRead = filesRead;
    this.status =
        run == null || diagnostics.hasErrors()
            ? Status.ERROR
            : run.failed() ? Status.FAILED : Status.OK;
  }

  /** The worksheet's name. */
  public String name() {
    return name;
  }

  public Status status() {
    return status;
  }

  /** The errors and warnings, in order of file and place. */
  public List<Diagnostic> diagnostics() {
    List<Diagnostic> all = new ArrayList<>();
    for (mdw.source.Problem diagnostic : diagnostics) {
      all.add(new Diagnostic(diagnostic));
    }
    return Collections.unmodifiableList(all);
  }

  /**
   * The data and results in the worksheet's order, by their ASCII names: {@code sigma_b}, or {@code
   * key.b} for a field. After errors it holds those that could still be worked out.
   */
  public synchronized Map<String, Value> values() {
    if (values == null) {
      Map<String, Value> byName = new LinkedHashMap<>();
      for (Ledger.Value value : writing(this::ledger).values()) {
        byName.put(
            value.name(), new Value(value.name(), value.si(), value.calculated(), value.unit()));
      }
      values = Collections.unmodifiableMap(byName);
    }
    return values;
  }

  /**
   * One of the {@link #values}; {@code σ_b} and {@code sigma_b} are the same.
   *
   * @throws NoSuchElementException if there is none
   */
  public Value value(String variable) {
    Value value = values().get(Names.canonical(variable));
    if (value == null) {
      throw new NoSuchElementException(
          name
              + " has no value `"
              + variable
              + "`"
              + (status == Status.ERROR ? ", and has errors" : ""));
    }
    return value;
  }

  /** How each {@code check} came out, in the order made. */
  public List<Check> checks() {
    return writing(() -> ledger().checks().stream().map(Check::of).toList());
  }

  /** How each {@code expect} came out, in the order made. */
  public List<Check> expectations() {
    return writing(() -> ledger().expectations().stream().map(Check::of).toList());
  }

  /** The absolute paths of the files that the run asked for, also of those that were missing. */
  public Set<Path> filesRead() {
    return filesRead;
  }

  /** Call this on a {@link DeepStack}. Reading a run is not safe from two threads at once. */
  Document document(Report.Working working, Report.Part part, long capacity) {
    Run complete = run;
    if (complete == null || status == Status.ERROR) {
      throw new IllegalStateException(name + " has errors, so it has no working");
    }
    Detail detail = Detail.valueOf(working.name());
    Part shown =
        part == Report.Part.ALL
            ? Part.ALL
            : part == Report.Part.QUESTION ? Part.QUESTION : Part.ANSWERS;
    synchronized (complete) {
      return Working.document(complete, detail, shown, capacity);
    }
  }

  /** Does the work on a deep stack, and puts a working that is too long in the API's terms. */
  <T> T writing(Supplier<T> work) {
    try {
      return DeepStack.call(() -> HeapBudget.guarded(source(), work));
    } catch (InputException tooLong) {
      throw new IllegalStateException(name + ": " + tooLong.getMessage(), tooLong);
    }
  }

  private Source source() {
    return run == null ? Source.of(name, "") : run.program().source();
  }

  byte[] json() {
    try {
      return Json.write(ledger(), diagnostics, source());
    } catch (InputException tooLong) {
      if (status != Status.ERROR) {
        throw tooLong;
      }
      // The errors matter more than what could be worked out in spite of them.
      return Json.write(Ledger.EMPTY, diagnostics, source());
    }
  }

  private Ledger ledger() {
    Run done = run;
    if (done == null) {
      return Ledger.EMPTY;
    }
    synchronized (done) {
      if (ledger == null) {
        ledger = Working.ledger(done);
      }
      return ledger;
    }
  }
}
