package mdw.working.telling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import mdw.eval.ColumnValues;
import mdw.eval.Dust;
import mdw.program.Action;
import mdw.program.Routine;
import mdw.program.Term;
import mdw.program.Variable;
import mdw.units.Unit;
import mdw.working.document.Block;
import mdw.working.document.Ledger;
import mdw.working.document.Line;
import mdw.working.notation.Notation;
import mdw.working.notation.Notations;
import org.jspecify.annotations.Nullable;

/** One printed step while it is being written, with all that its formulas lead to first. */
final class Draft {
  private static final int MOST_CALLS = 150;
  private static final int ROOM_OF_A_STEP = 5;

  /**
   * How a named list is to be shown.
   *
   * @param aside the label, where it is not the title of the step
   */
  record Wish(@Nullable Unit unit, @Nullable String label, @Nullable String aside) {
    private static final Wish NONE = new Wish(null, null, null);
  }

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

  /** The statements after this one, which tell the row of a table that matters. */
  List<Action> later = List.of();

  /** How many calls were printed as functions that are not stated. */
  int unstatedCalls;

  private final Map<String, Wish> wishes = new HashMap<>(0);
  private final Map<String, String> functions = new HashMap<>(0);
  private final List<Tabulation> tabulations = new ArrayList<>(0);
  private final Map<String, Object> names = new HashMap<>(4);
  private final Set<String> labels = new HashSet<>(0);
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

  void takeMethods(Draft trial) {
    for (String method : trial.methods) {
      if (!methods.contains(method) && methods.size() < 2) {
        methods.add(method);
      }
    }
  }

  /** The lines as a step. A method is named unless the label, or the step before, has done so. */
  Block.Step step(@Nullable String label, double marks) {
    writeTables();
    List<String> telling = new ArrayList<>(methods);
    telling.removeIf(method -> telling(method, label) == null || method.equals(narration.method));
    if (narration.isPrinting()) {
      narration.method =
          methods.size() == 1 && narration.settings.abridges() ? methods.get(0) : null;
    }
    return new Block.Step(
        label, telling.isEmpty() ? null : String.join("; ", telling), List.copyOf(lines), marks);
  }

  /** Null unless the method's name tells more than the label and the procedure around it do. */
  @Nullable String telling(@Nullable String method, @Nullable String label) {
    return Objects.equals(method, bindings.method) ? null : Sentences.method(method, label);
  }

  /** Makes the lines so far a step of their own, as a section is to follow them. */
  void endStep() {
    if (!lines.isEmpty() || !tabulations.isEmpty()) {
      before.add(step(null, 0));
      lines.clear();
    }
  }

  boolean isEmpty() {
    return lines.isEmpty() && before.isEmpty() && after.isEmpty() && tabulations.isEmpty();
  }

  void prefer(String name, Wish wish) {
    wishes.put(name, wish);
  }

  Wish wish(String name) {
    return wishes.getOrDefault(name, Wish.NONE);
  }

  /** The table for lists of this length. */
  Tabulation tabulation(int size) {
    for (Tabulation table : tabulations) {
      if (table.size == size) {
        return table;
      }
    }
    tabulations.add(new Tabulation(this, size));
    return tabulations.get(tabulations.size() - 1);
  }

  /** The unit that a table of this step gives to values of this sort; else null. */
  @Nullable Unit tabulatedUnit(Unit unit) {
    for (Tabulation table : tabulations) {
      for (Tabulation.Column column : table.columns) {
        if (column.method != null && OneUnit.areAlike(unit, column.list.unit())) {
          return column.list.unit();
        }
      }
    }
    return null;
  }

  /** Singles out a row, if the list is in a table of this step. */
  void govern(Term list, Governing governing) {
    for (Tabulation table : tabulations) {
      table.governing = table.find(list) == null ? table.governing : governing;
    }
  }

  /** Writes the tables so far, of which the one of this length leads up to a check. */
  void writeTablesForCheck(int size, Governing governing) {
    for (Tabulation table : tabulations) {
      if (table.size == size) {
        table.governing = governing;
        table.checked = true;
      }
    }
    writeTables();
  }

  /** Puts each table among the lines, after the last formula that it serves. */
  void writeTables() {
    if (tabulations.isEmpty()) {
      return;
    }
    List<Tabulation> tables = new ArrayList<>(tabulations);
    tabulations.clear();
    tables.sort(Comparator.comparingInt(table -> table.position));
    for (int i = tables.size() - 1; i >= 0; i--) {
      int at = tables.get(i).position;
      boolean last =
          lines.subList(at, lines.size()).stream().allMatch(Line.Values.class::isInstance);
      lines.addAll(at, new TabulationLines(tables.get(i), this).write(last));
    }
  }

  /** A line for each side, which a writer joins where they fit. */
  void equate(
      Notation left, List<Notation> sides, @Nullable String aside, @Nullable String anchor) {
    for (int i = 0; i < sides.size(); i++) {
      lines.add(
          new Line.Equation(
              false,
              i == 0 ? left : null,
              Notation.Sign.EQUAL,
              sides.get(i),
              null,
              i == sides.size() - 1 ? aside : null,
              0,
              i == 0 ? anchor : null));
    }
  }

  /** The same for the lines that give an operand its value. */
  void define(Operand operand, List<Notation> sides, @Nullable String aside) {
    equate(Notations.symbol(operand.symbol().name()), sides, aside, operand.anchor());
  }

  /** A label that this step has given already is not given again. */
  @Nullable String ifNew(@Nullable String label) {
    return label == null
            || !narration.settings.abridges()
            || !narration.isPrinting()
            || labels.add(label)
        ? label
        : null;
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

  /** The symbol for a function, primed if this step has another of that name. */
  String claimFunction(String wanted, String meaning) {
    String name = wanted;
    while (!meaning.equals(functions.computeIfAbsent(name, free -> meaning))) {
      name += "'";
    }
    return name;
  }

  /** Whether a field may go by its bare name in this step, whose own name that may be. */
  boolean mayCall(String name, Object value) {
    return isReserved(name) || isFree(name, value);
  }

  boolean isReserved(String name) {
    return names.get(name) instanceof Draft;
  }

  String take(String name, Object value) {
    names.putIfAbsent(name, value);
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

  static boolean isSame(Object a, Object b) {
    if (a instanceof ColumnValues x && b instanceof ColumnValues y) {
      return x.rows().equals(y.rows()) && x.column().name().equals(y.column().name());
    }
    if (a instanceof Double x && b instanceof Double y) {
      return Dust.compare(x, y) == 0;
    }
    return a == b || (!(a instanceof ColumnValues || b instanceof ColumnValues) && a.equals(b));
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
    echo.functions.putAll(functions);
    echo.wishes.putAll(wishes);
    return echo;
  }

  /** Takes from an echo the names of what a hidden step defined, but not those of its working. */
  void takeNames(Draft echo, Bindings inside, Action.Defining hidden) {
    for (Variable variable : hidden.variables()) {
      Operand operand = Operand.in(inside.termOf(variable));
      if (operand != null && echo.names.containsKey(operand.symbol().name())) {
        take(operand.symbol().name(), operand.value());
      }
    }
  }

  /** Takes from an echo its lines, names and checks, but not the procedures that it told again. */
  void takeLines(Draft echo) {
    echo.writeTables();
    lines.addAll(echo.lines);
    names.putAll(echo.names);
    after.addAll(echo.after);
  }
}
