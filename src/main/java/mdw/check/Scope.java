package mdw.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mdw.program.Table;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.source.Span;
import mdw.syntax.Identifier;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** The names that can be seen at one place: in a file, a formula, a range or a lookup. */
final class Scope {
  /** Hands out the slots of one frame. */
  static final class Slots {
    private final boolean global;
    private int count;

    Slots(boolean global) {
      this.global = global;
    }

    int count() {
      return count;
    }
  }

  /** A variable or a table, and how many names its scope held before it. */
  record Entry(int order, Span span, @Nullable Variable variable, @Nullable Table table) {}

  private final Namespace namespace;
  private final @Nullable Scope outer;
  private final int outerHorizon;
  private final Slots slots;
  private final @Nullable Variable row;
  private final Map<String, Entry> entries = new LinkedHashMap<>();

  private Scope(
      Namespace namespace,
      @Nullable Scope outer,
      int outerHorizon,
      Slots slots,
      @Nullable Variable row) {
    this.namespace = namespace;
    this.outer = outer;
    this.outerHorizon = outerHorizon;
    this.slots = slots;
    this.row = row;
  }

  static Scope ofFile(Namespace namespace, Slots slots) {
    return new Scope(namespace, null, 0, slots, null);
  }

  /** The body of a formula, which sees the first {@code horizon} names of this scope. */
  Scope forCall(Namespace visible, int horizon) {
    return new Scope(visible, this, horizon, new Slots(false), null);
  }

  /** A place for further names in the same frame. */
  Scope inner() {
    return new Scope(namespace, this, Integer.MAX_VALUE, slots, row);
  }

  /** A place for further names whose slots are thrown away. */
  Scope scratch() {
    return new Scope(namespace, this, Integer.MAX_VALUE, new Slots(false), row);
  }

  Scope overRow(Variable trialRow) {
    return new Scope(namespace, this, Integer.MAX_VALUE, slots, trialRow);
  }

  Namespace namespace() {
    return namespace;
  }

  Slots slots() {
    return slots;
  }

  boolean isFile() {
    return outer == null;
  }

  /** The row that {@code .name} reads. */
  @Nullable Variable row() {
    return row;
  }

  Map<String, Entry> ownEntries() {
    return entries;
  }

  @Nullable Entry find(String name) {
    Entry entry = entries.get(name);
    if (entry != null || outer == null) {
      return entry;
    }
    Entry outside = outer.find(name);
    return outside != null && outside.order() < outerHorizon ? outside : null;
  }

  @Nullable Variable variable(String name) {
    Entry entry = find(name);
    return entry == null ? null : entry.variable();
  }

  List<String> visibleNames() {
    List<String> names = new ArrayList<>();
    for (Scope scope = this; scope != null; scope = scope.outer) {
      names.addAll(scope.entries.keySet());
    }
    names.removeIf(name -> find(name) == null);
    return names;
  }

  /** A variable with a slot of its own, which no name leads to yet. */
  Variable allocate(Identifier name, Type type, @Nullable Unit unit, @Nullable String label) {
    return new Variable(name.name(), name.span(), type, slots.count++, slots.global, unit, label);
  }

  void put(Variable variable) {
    put(variable.name(), variable.span(), variable, null);
  }

  void put(String name, Span span, @Nullable Variable variable, @Nullable Table table) {
    entries.putIfAbsent(name, new Entry(entries.size(), span, variable, table));
  }
}
