package mdw.working.telling;

import java.util.List;
import mdw.eval.Figures;
import mdw.eval.SheetUnits;
import mdw.program.Action;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.units.Customary;
import mdw.units.Unit;
import mdw.working.document.Detail;

/** The settings in force at one place in a worksheet. */
final class Settings {
  final Detail detail;

  /** Whether the working is for people. For programs, its lines keep the worksheet's syntax. */
  final boolean forReaders;

  /** Whether a step keeps a line for each of its sides. */
  final boolean stacked;

  /** Whether the data are mostly in US customary units. */
  final boolean usData;

  /** Whether {@code e} can stand for Euler's number. */
  final boolean eulerIsFree;

  int figures = Figures.USUAL;
  Unit.Family family = Unit.Family.EITHER;

  Settings(Detail detail, boolean forReaders, List<Action> actions) {
    this.detail = detail;
    this.forReaders = forReaders;
    boolean stack = false;
    boolean free = true;
    for (Action action : Action.flattened(actions)) {
      if (action instanceof Action.Defining defining) {
        for (Variable variable : defining.variables()) {
          free &= !variable.name().equals("e");
        }
      } else if (action instanceof Action.Setting setting && setting.name().equals("layout")) {
        stack = setting.value().equals("stacked");
      }
    }
    this.usData = SheetUnits.areUs(actions);
    this.eulerIsFree = free;
    this.stacked = stack;
  }

  /** Whether what is hidden, repeated or of no effect is left out. */
  boolean abridges() {
    return forReaders && detail != Detail.AUDIT;
  }

  boolean hides(Action.Defining action) {
    return abridges() && action.hidden();
  }

  void apply(Action.Setting setting) {
    if (setting.name().equals("digits")) {
      figures = Integer.parseInt(setting.value());
    } else if (setting.name().equals("units")) {
      family = setting.value().equals("us") ? Unit.Family.US : Unit.Family.SI;
    }
  }

  boolean isUs() {
    return family == Unit.Family.EITHER ? usData : family == Unit.Family.US;
  }

  /** The unit in which bare numbers of this type are printed. */
  Unit consistent(Type type) {
    return Customary.consistent(type.dimension(), usData);
  }
}
