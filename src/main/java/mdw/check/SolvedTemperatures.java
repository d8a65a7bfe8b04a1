package mdw.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import mdw.program.TemperatureSort;
import mdw.program.Type;
import mdw.source.Problems;
import mdw.units.Dimension;
import mdw.units.Kind;

/**
 * An unknown temperature is absolute or a difference, and only the whole equation tells which:
 * compare {@code T - x = 20 degC} with {@code T - x = 20 delta_degC}. Each reading is tried.
 */
final class SolvedTemperatures {
  private static final int MOST_TRIED = 6;
  private static final int REFUSED = Integer.MAX_VALUE;

  private final Session session;
  private final Predicate<List<Type>> checkLines;

  /** The predicate checks the equations with unknowns of these types. */
  SolvedTemperatures(Session session, Predicate<List<Type>> checkLines) {
    this.session = session;
    this.checkLines = checkLines;
  }

  /** With {@code unitNamed}, the guessed kinds are the writer's own, and stay. */
  List<Type> settle(List<Type> guessed, boolean unitNamed) {
    List<Integer> open = new ArrayList<>();
    for (int i = 0; i < guessed.size(); i++) {
      if (guessed.get(i).dimension().equals(Dimension.TEMPERATURE)) {
        open.add(i);
      }
    }
    if (open.isEmpty()) {
      return guessed;
    }
    List<Type> types = new ArrayList<>(unitNamed ? guessed : onScales(guessed, open));
    open.removeIf(
        i -> TemperatureSorts.isPoint(types.get(i)) || (unitNamed && !isPlain(types.get(i))));
    for (int i : open) {
      types.set(i, TemperatureSorts.of(types.get(i).kind(), TemperatureSort.UNKNOWN));
    }
    for (int i : tried(open)) {
      settleSort(types, i);
    }
    return types;
  }

  private static boolean isPlain(Type type) {
    return type.kind() == Kind.PLAIN;
  }

  private static List<Integer> tried(List<Integer> open) {
    return open.subList(0, Math.min(open.size(), MOST_TRIED));
  }

  /** The first reading as points and differences that holds; failing that, one in kelvins. */
  private List<Type> onScales(List<Type> guessed, List<Integer> open) {
    List<Integer> tried = tried(open);
    for (int flips = 0; flips < 1 << tried.size(); flips++) {
      List<Type> types = new ArrayList<>(guessed);
      for (int bit = 0; bit < tried.size(); bit++) {
        if ((flips >> bit & 1) == 1) {
          boolean point = TemperatureSorts.isPoint(guessed.get(tried.get(bit)));
          types.set(tried.get(bit), point ? TemperatureSorts.RISE : TemperatureSorts.POINT);
        }
      }
      Watches watches = new Watches();
      if (faults(types, watches) != REFUSED && watches.reinterpreted == 0) {
        return types;
      }
    }
    List<Type> kelvins = new ArrayList<>(guessed);
    for (int i : open) {
      kelvins.set(i, TemperatureSorts.COMPUTED);
    }
    return faults(guessed, new Watches()) == REFUSED && faults(kelvins, new Watches()) != REFUSED
        ? kelvins
        : guessed;
  }

  /** Kelvins keep their unknown sort unless one sort fits the equations better than the other. */
  private void settleSort(List<Type> types, int unknown) {
    Type open = types.get(unknown);
    Type rise = TemperatureSorts.of(open.kind(), TemperatureSort.DIFFERENCE);
    types.set(unknown, rise);
    int asRise = faults(types, new Watches());
    types.set(unknown, TemperatureSorts.KELVINS);
    int asAbsolute = faults(types, new Watches());
    if (asAbsolute >= asRise) {
      types.set(unknown, asAbsolute == asRise ? open : rise);
    }
  }

  /** How many sorts clash under this reading. */
  private int faults(List<Type> types, Watches watches) {
    Problems found = new Problems();
    boolean whole =
        session.watching(watches, () -> session.reportingTo(found, () -> checkLines.test(types)));
    return whole && !found.hasErrors() ? watches.clashes : REFUSED;
  }
}
