package mdw.lsp;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mdw.program.Action;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.render.Unicode;
import mdw.render.UnitLayout;
import mdw.units.Unit;
import mdw.working.document.Ledger;
import org.jspecify.annotations.Nullable;

/** A run's ledger, by name and in words. */
final class Results {
  private static final int FIGURES = 4;

  private final Ledger ledger;
  private final Map<String, Ledger.Value> values = new HashMap<>();
  private final Map<String, List<Ledger.Value>> members = new HashMap<>();
  private final Map<String, Ledger.Step> steps = new HashMap<>();

  Results(Ledger ledger) {
    this.ledger = ledger;
    for (Ledger.Value value : ledger.values()) {
      values.put(value.name(), value);
      int dot = value.name().lastIndexOf('.');
      if (dot > 0) {
        members
            .computeIfAbsent(value.name().substring(0, dot), name -> new ArrayList<>())
            .add(value);
      }
    }
    ledger.steps().forEach(step -> steps.put(step.name(), step));
  }

  Ledger ledger() {
    return ledger;
  }

  Ledger.@Nullable Step step(String name) {
    return steps.get(name);
  }

  /** Such as "30.71 mm, say 35 mm"; null if the name has no plain value. */
  @Nullable String value(String name) {
    Ledger.Value value = values.get(name);
    if (value == null) {
      return null;
    }
    String shown = Unicode.of(value.shown());
    return value.calculated() instanceof Double si && value.si() instanceof Double adopted
        ? calculated(si, adopted, value.unit()) + ", say " + shown
        : shown;
  }

  /** With enough figures that it looks neither like the adopted value nor like a round one. */
  private static String calculated(double si, double adopted, Unit unit) {
    BigDecimal exact = BigDecimal.valueOf(unit.fromSi(si)).round(new MathContext(10));
    BigDecimal chosen = BigDecimal.valueOf(unit.fromSi(adopted)).round(new MathContext(10));
    BigDecimal rounded = exact.round(new MathContext(FIGURES)).stripTrailingZeros();
    for (int figures = FIGURES + 1; rounded.compareTo(exact) != 0; figures++) {
      if (rounded.precision() >= FIGURES && rounded.compareTo(chosen) != 0) {
        break;
      }
      rounded = exact.round(new MathContext(figures)).stripTrailingZeros();
    }
    UnitLayout layout = UnitLayout.of(unit);
    return (rounded.toPlainString().replace('-', '−') + (layout.tight() ? "" : " ") + layout.text())
        .strip();
  }

  /** Each cell of a row, or each answer of a procedure, as "b = 14 mm". */
  List<String> members(Variable variable) {
    List<String> names =
        variable.type() instanceof Type.Fields record
            ? record.fields().stream().map(field -> variable.name() + "." + field.name()).toList()
            : members.getOrDefault(variable.name(), List.of()).stream()
                .map(Ledger.Value::name)
                .toList();
    List<String> shown = new ArrayList<>();
    for (String name : names) {
      Ledger.Value value = values.get(name);
      if (value != null) {
        shown.add(name.substring(variable.name().length() + 1) + " = " + Unicode.of(value.shown()));
      }
    }
    return shown;
  }

  /** The variables of a worksheet and of the files it uses, but for those with errors. */
  static Map<String, Variable> variables(List<Action> actions) {
    Map<String, Variable> variables = new HashMap<>();
    for (Action action : actions) {
      if (action instanceof Action.Defining defining) {
        defining.variables().forEach(variable -> variables.put(variable.name(), variable));
      } else if (action instanceof Action.Include include) {
        variables.putAll(variables(include.actions()));
      }
    }
    return variables;
  }
}
