package mdw.eval;

import java.util.List;
import java.util.function.Function;
import mdw.program.Action;
import mdw.program.Type;
import mdw.syntax.Statement;
import mdw.units.Customary;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** The system of units that a worksheet's author thinks in, and so that its messages speak in. */
public final class SheetUnits {
  private final List<Action> actions;
  private @Nullable Boolean us;

  SheetUnits(List<Action> actions) {
    this.actions = actions;
  }

  /** Whether the sheet first asks for US customary units, or else has most of its data in them. */
  public static boolean areUs(List<Action> actions) {
    int usLead = 0;
    for (Action action : Action.flattened(actions)) {
      if (action instanceof Action.Setting setting && setting.name().equals("units")) {
        return setting.value().equals("us");
      } else if (action instanceof Action.Step step && step.role() != Statement.Role.STEP) {
        Unit unit = step.variable().unit();
        usLead += unit == null ? 0 : vote(unit);
      }
    }
    return usLead > 0;
  }

  public static int vote(Unit unit) {
    return unit.family() == Unit.Family.US ? 1 : unit.family() == Unit.Family.SI ? -1 : 0;
  }

  private boolean isUs() {
    if (us == null) {
      us = areUs(actions);
    }
    return us;
  }

  boolean isForeign(Unit unit) {
    return vote(unit) == (isUs() ? -1 : 1);
  }

  /** The value in the sheet's customary unit. */
  String own(double si, Type type) {
    return quantity(si, type, null);
  }

  /**
   * Such as {@code 35.28 mm}. A unit of the other system follows the sheet's own, since a table or
   * a condition is written in it: {@code 2 in (50.8 mm)}.
   */
  String quantity(double si, Type type, @Nullable Unit preferred) {
    return inBothSystems(si, type, preferred, unit -> Figures.quantity(si, unit, Figures.USUAL));
  }

  String range(double low, double high, Type type, @Nullable Unit preferred) {
    return inBothSystems(
        Math.max(Math.abs(low), Math.abs(high)),
        type,
        preferred,
        unit ->
            Figures.quantity(low, unit, Figures.USUAL)
                + " to "
                + Figures.quantity(high, unit, Figures.USUAL));
  }

  private String inBothSystems(
      double si, Type type, @Nullable Unit preferred, Function<Unit, String> writer) {
    Unit customary = customary(si, type);
    if (preferred == null || !preferred.dimension().equals(type.dimension())) {
      return writer.apply(customary);
    }
    return isForeign(preferred) && !isForeign(customary)
        ? writer.apply(customary) + " (" + writer.apply(preferred) + ")"
        : writer.apply(preferred);
  }

  private Unit customary(double si, Type type) {
    return Customary.unit(type.dimension(), type.kind(), isUs(), si);
  }

  /** In the unit given, whichever system that is of: for a value that the author may type. */
  String typed(double si, Type type, @Nullable Unit unit, int figures) {
    return unit != null && unit.dimension().equals(type.dimension())
        ? Figures.quantity(si, unit, figures)
        : Figures.quantity(si, customary(si, type), figures);
  }
}
