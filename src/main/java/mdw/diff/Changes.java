package mdw.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import mdw.eval.Run;
import mdw.syntax.Statement;
import mdw.units.Unit;
import mdw.units.Units;
import mdw.working.document.Ledger;
import mdw.working.telling.Working;
import org.jspecify.annotations.Nullable;

/** All that differs between two versions of a worksheet. */
public final class Changes {
  /** The sorts of change, in the order that a reviewer wants them. */
  enum Section {
    CHECKS("Checks"),
    CAUTIONS("Cautions"),
    DATA("Data"),
    FORMULAS("Formulas"),
    SIZES("Adopted sizes"),
    RESULTS("Results"),
    UTILISATIONS("Utilisations"),
    ADDED("Added"),
    REMOVED("Removed"),
    EXPECTATIONS("Expectations");

    final String title;

    Section(String title) {
      this.title = title;
    }
  }

  private record Contents(
      List<Ledger.Value> values,
      List<CheckOutcome> checks,
      List<CheckOutcome> expectations,
      List<Ledger.Caution> cautions) {
    static Contents of(@Nullable Run run) {
      if (run == null) {
        return new Contents(List.of(), List.of(), List.of(), List.of());
      }
      Ledger ledger = Working.ledger(run);
      return new Contents(
          ledger.values(),
          CheckOutcome.checks(run, ledger),
          CheckOutcome.expectations(run, ledger),
          ledger.cautions());
    }
  }

  final Version old;
  final Version now;

  private final Map<Section, List<Change>> sections = new HashMap<>();

  private Changes(Version old, Version now) {
    this.old = old;
    this.now = now;
  }

  /** For versions with no errors. */
  public static Changes between(Version old, Version now) {
    Changes changes = new Changes(old, now);
    Contents before = Contents.of(old.run());
    Contents after = Contents.of(now.run());
    changes.rulings(Section.CHECKS, before.checks(), after.checks());
    changes.cautions(before.cautions(), after.cautions());
    changes.rulings(Section.EXPECTATIONS, before.expectations(), after.expectations());
    List<Function<Ledger.Value, @Nullable String>> byName = List.of(Ledger.Value::name);
    Pair.match(before.values(), after.values(), byName).forEach(changes::value);
    if (old.run() != null && now.run() != null) {
      for (Change change : new Formulas(now.run()).changesSince(new Formulas(old.run()))) {
        changes.add(Section.FORMULAS, change);
      }
    }
    return changes;
  }

  public boolean any() {
    return !sections.isEmpty() || (old.run() == null) != (now.run() == null);
  }

  List<Change> in(Section section) {
    return sections.getOrDefault(section, List.of());
  }

  private void add(Section section, Change change) {
    sections.computeIfAbsent(section, unused -> new ArrayList<>()).add(change);
  }

  private void cautions(List<Ledger.Caution> before, List<Ledger.Caution> after) {
    List<Function<Ledger.Caution, @Nullable String>> byText = List.of(Ledger.Caution::text);
    for (Pair<Ledger.Caution> pair : Pair.match(before, after, byText)) {
      if (pair.old() == null || pair.now() == null) {
        add(
            Section.CAUTIONS,
            new Change.Caution(pair.latest().text(), pair.latest().place(), pair.now() != null));
      }
    }
  }

  private void rulings(Section section, List<CheckOutcome> before, List<CheckOutcome> after) {
    List<Change.Ruling> rulings = new ArrayList<>();
    for (Pair<CheckOutcome> pair : CheckOutcome.match(before, after)) {
      Change.Event event = event(pair.old(), pair.now());
      if (event != null) {
        rulings.add(new Change.Ruling(pair.latest().title(), event, pair.old(), pair.now()));
      } else if (section == Section.CHECKS && pair.old() != null) {
        utilisation(pair.old(), pair.latest());
      }
    }
    rulings.sort(Comparator.comparing(Change.Ruling::event));
    rulings.forEach(ruling -> add(section, ruling));
  }

  private static Change.@Nullable Event event(@Nullable CheckOutcome a, @Nullable CheckOutcome b) {
    if (a == null || b == null) {
      return a == null ? Change.Event.ADDED : Change.Event.REMOVED;
    }
    // A check that is marked as an erratum passes, but the part fails all the same.
    if (a.verdict().passed() != b.verdict().passed()
        && a.verdict().isErratum() == b.verdict().isErratum()) {
      return b.verdict().passed() ? Change.Event.PASSES : Change.Event.FAILS;
    }
    return a.shape().sameAs(b.shape()) ? null : Change.Event.CHANGED;
  }

  private void utilisation(CheckOutcome a, CheckOutcome b) {
    double before = a.verdict().utilisation();
    double after = b.verdict().utilisation();
    if (Double.isFinite(before) && Double.isFinite(after)) {
      Unit percent = Units.of("%");
      moved(
          Section.UTILISATIONS,
          b.title(),
          null,
          new Reading(before, percent),
          new Reading(after, percent));
    }
  }

  private void value(Pair<Ledger.Value> pair) {
    Ledger.Value a = pair.old();
    Ledger.Value b = pair.latest();
    Reading latest = new Reading(b.si(), b.unit());
    if (a == null || pair.now() == null) {
      boolean exact = b.role() != Statement.Role.STEP || b.calculated() != null;
      add(
          a == null ? Section.ADDED : Section.REMOVED,
          new Change.Value(
              b.name(), b.label(), a == null ? null : latest, a == null ? latest : null, exact));
      return;
    }
    boolean adopted = a.calculated() != null || b.calculated() != null;
    Section section =
        adopted ? Section.SIZES : b.role() == Statement.Role.STEP ? Section.RESULTS : Section.DATA;
    moved(section, b.name(), b.label(), new Reading(a.si(), a.unit()), latest);
    if (adopted) {
      moved(Section.RESULTS, b.name() + ".calculated", b.label(), calculated(a), calculated(b));
    }
  }

  private static Reading calculated(Ledger.Value value) {
    return new Reading(Objects.requireNonNullElse(value.calculated(), value.si()), value.unit());
  }

  private void moved(Section section, String name, @Nullable String label, Reading a, Reading b) {
    if (!a.sameAs(b)) {
      boolean exact = section == Section.DATA || section == Section.SIZES;
      add(section, new Change.Value(name, label, a, b, exact));
    }
  }
}
