package mdw.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Collects the diagnostics of one run, none twice. */
public final class Problems {
  private static final int MOST_KEPT = 1000;

  private final List<Problem> found = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();
  private int errors;

  public void add(Problem diagnostic) {
    boolean firstError = diagnostic.isError() && errors++ == 0;
    if (found.size() >= MOST_KEPT && !firstError) {
      return;
    }
    Span span = diagnostic.span();
    String key =
        span.source().name() + ':' + span.start() + ':' + diagnostic.code() + diagnostic.isError();
    if (seen.add(key) || firstError) {
      found.add(diagnostic);
    }
  }

  /** How many errors were reported, repeats included. */
  public int errorCount() {
    return errors;
  }

  public boolean hasErrors() {
    return errors > 0;
  }

  /** In order of file and place. */
  public List<Problem> list() {
    List<Problem> sorted = new ArrayList<>(found);
    if (sorted.size() > 1) {
      sorted.sort(
          Comparator.comparing((Problem d) -> d.span().source().name())
              .thenComparingInt(d -> d.span().start()));
    }
    return List.copyOf(sorted);
  }

  public boolean isEmpty() {
    return found.isEmpty();
  }

  public void clear() {
    found.clear();
    seen.clear();
    errors = 0;
  }
}
