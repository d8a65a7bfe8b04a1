package mdw.working.telling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mdw.eval.Dust;
import mdw.program.Routine;
import mdw.program.Variable;
import mdw.working.document.Block;
import mdw.working.document.Ledger;
import mdw.working.document.Line;
import mdw.working.notation.Notation;
import org.jspecify.annotations.Nullable;

/** One printed step while it is being written, with all that its formulas lead to first. */
final class Draft {
  private static final int MOST_CALLS = 150;
  private static final int ROOM_OF_A_STEP = 5;

  final Narration narration;

  /** The place whose names a reader of this step has in mind. */
  final Bindings bindings;

  /** Procedures and plots, printed before the step. */
  final List<Block> before = new ArrayList<>();

  /** The checks of called formulas, printed after it. */
  final List<Block> after = new ArrayList<>();

  final List<Line> lines = new ArrayList<>();
  final List<Ledger.Step> where = new ArrayList<>();
  final List<String> methods = new ArrayList<>();

  private final Map<String, Object> names = new HashMap<>(4);
  private @Nullable Map<Variable, List<Bindings>> told;
  private int calls;

  Draft(Narration narration, Bindings bindings) {
    this.narration = narration;
    this.bindings = bindings;
    narration.use(ROOM_OF_A_STEP);
  }

  /** Past the limit a call is printed by its name. */
  boolean mayWriteCall() {
    return ++calls <= MOST_CALLS && narration.hasRoom();
  }

  void cite(Routine routine) {
    String method = routine.citation();
    if (method != null && !methods.contains(method) && methods.size() < 2) {
      narration.useName(method.length());
      methods.add(method);
    }
  }

  @Nullable String method() {
    return methods.isEmpty() ? null : String.join("; ", methods);
  }

  /** Keeps the name from the intermediate steps. */
  void reserve(String name) {
    names.put(name, this);
  }

  /** The name for an intermediate value, primed if the reader knows it as something else. */
  String claim(String wanted, Object value) {
    String name = wanted;
    for (int tries = 1; !isFree(name, value); tries++) {
      name = tries <= 2 ? name + "'" : wanted + "_" + tries;
    }
    names.put(name, value);
    return name;
  }

  private boolean isFree(String name, Object value) {
    Object known = names.containsKey(name) ? names.get(name) : bindings.valueNamed(name);
    return known == null || isSame(known, value);
  }

  /** Whether the reader has met this very value under this name. */
  boolean isKnown(String name, Object value) {
    Object known = names.containsKey(name) ? names.get(name) : bindings.valueNamed(name);
    return known != null && isSame(known, value);
  }

  /** From here on a formula's step is told once, as an equation calls for each step anew. */
  void tellStepsOnce() {
    told = told == null ? new HashMap<>() : told;
  }

  /** Where the step was told with the value that it has here; null if it is to be told now. */
  @Nullable Bindings toldBefore(Variable variable, Bindings here) {
    if (told == null) {
      return null;
    }
    List<Bindings> places = told.computeIfAbsent(variable, key -> new ArrayList<>());
    for (Bindings earlier : places) {
      if (agree(earlier, here, variable) && agree(earlier, here, variable.calculated())) {
        return earlier;
      }
    }
    places.add(here);
    return null;
  }

  private static boolean agree(Bindings earlier, Bindings here, Variable variable) {
    return earlier.termOf(variable) != null
        && Objects.equals(earlier.frame.get(variable), here.frame.get(variable));
  }

  private static boolean isSame(Object a, Object b) {
    if (a instanceof Double x && b instanceof Double y) {
      return Dust.compare(x, y) == 0;
    }
    return a == b || (a instanceof String && a.equals(b));
  }

  void remark(Object... parts) {
    for (Object part : parts) {
      narration.useWords(part instanceof String words ? words.length() : 0);
    }
    lines.add(new Line.Remark(Sentences.of(parts)));
  }

  /** The step's own block between those that go with it. */
  void writeTo(List<Block> blocks, @Nullable Block own) {
    blocks.addAll(before);
    if (own != null) {
      blocks.add(own);
    }
    blocks.addAll(after);
  }

  /** A draft for going over the same ground again, which knows the same names. */
  Draft echo() {
    Draft echo = new Draft(narration, bindings);
    echo.names.putAll(names);
    echo.told = told;
    return echo;
  }

  /** Takes from an echo the intermediate values that are new. */
  void takeNewLines(Draft echo) {
    boolean isNew = false;
    for (Line line : echo.lines) {
      if (line instanceof Line.Equation equation) {
        isNew =
            equation.left() instanceof Notation.Symbol symbol
                ? !names.containsKey(symbol.name())
                : isNew;
        if (isNew) {
          lines.add(line);
        }
      }
    }
    names.putAll(echo.names);
    after.addAll(echo.after);
  }
}
