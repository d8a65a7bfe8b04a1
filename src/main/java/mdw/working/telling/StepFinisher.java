package mdw.working.telling;

import java.util.List;
import java.util.Objects;
import mdw.eval.ColumnValues;
import mdw.eval.Dust;
import mdw.eval.Figures;
import mdw.eval.Row;
import mdw.eval.Sizes;
import mdw.library.Library;
import mdw.program.Action;
import mdw.program.Table;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Variable;
import mdw.source.Span;
import mdw.syntax.Operator;
import mdw.syntax.Statement;
import mdw.units.Unit;
import mdw.working.document.Ledger;
import mdw.working.document.Line;
import mdw.working.notation.Amounts;
import mdw.working.notation.Notation;
import mdw.working.notation.Notations;
import org.jspecify.annotations.Nullable;

/** Finishes a value: its unit, its {@code say}, its lines, and its name for later steps. */
final class StepFinisher {
  private final Expander expander;
  private final Draft draft;
  private final Narration narration;
  private final Bindings bindings;
  private final Variable variable;
  private final Action.Finish finish;
  private final Object calculated;
  private final Object adopted;
  private final @Nullable Object choice;

  StepFinisher(Expander expander, Variable variable, Action.Finish finish) {
    this.expander = expander;
    this.draft = expander.draft;
    this.narration = draft.narration;
    this.bindings = expander.bindings;
    this.variable = variable;
    this.finish = finish;
    this.calculated = Objects.requireNonNull(bindings.frame.get(variable.calculated()));
    this.adopted = Objects.requireNonNull(bindings.frame.get(variable));
    this.choice =
        finish.say() == null ? null : narration.attempt(finish.say().choice(), bindings.frame);
  }

  Object adopted() {
    return adopted;
  }

  /** The result of a formula; {@code lenders} are the terms whose units it may take. */
  WorkedValue result(String name, Term expanded, List<Term> lenders, @Nullable Unit declared) {
    Unit unit = finish.unit() != null ? finish.unit() : choiceUnit();
    if (finish.say() == null && Library.holds(variable.span().source())) {
      unit =
          DisplayUnits.inLibrary(
              narration.settings, variable.type(), calculated, lenders, unit, declared);
    } else if (unit == null) {
      unit =
          DisplayUnits.choose(narration.settings, variable.type(), calculated, lenders, declared);
    }
    return WorkedValue.of(
        narration, name, expanded, variable.type(), calculated, unit, variable.label());
  }

  private @Nullable Unit choiceUnit() {
    Action.Say say = finish.say();
    Unit unit = null;
    if (choice instanceof ColumnValues series) {
      unit = series.column().unit();
    } else if (say != null) {
      unit =
          DisplayUnits.own(
              say.choice() instanceof Term.Ref ? expander.expand(say.choice()) : say.choice());
    }
    return unit != null
            && unit.dimension().equals(variable.type().dimension())
            && unit.kind() == variable.type().kind()
        ? unit
        : null;
  }

  /** Makes the value known to later steps, and gives the operand that they will use. */
  Operand bind(WorkedValue result) {
    Operand operand = result.operand();
    String name = operand.symbol().name();
    if (finish.say() != null) {
      bindings.bind(
          variable.calculated(),
          new Term.Known(variable.span(), variable.type(), operand.renamed(name + ".calculated")));
      String typed =
          adopted instanceof Double size ? Amounts.exactDigits(size, operand.unit()) : null;
      Notation fraction =
          adopted instanceof Double size && isInFractions()
              ? Amounts.inFractions(size, operand.unit())
              : null;
      Notation shown =
          fraction != null
              ? fraction
              : typed != null
                  ? new Notation.Amount(typed, operand.unit())
                  : narration.shown(adopted, operand.unit());
      operand =
          new Operand(
              new Notation.Symbol(
                  name,
                  new Notation.Definition(
                      WorkedValue.definition(operand).anchor(), shown, variable.label())),
              adopted,
              operand.unit(),
              typed,
              null);
    }
    bindings.bind(variable, new Term.Known(variable.span(), variable.type(), operand));
    return operand;
  }

  /** Sizes that are chosen in fractions of an inch are said in them. */
  private boolean isInFractions() {
    Term sizes = Objects.requireNonNull(finish.say()).choice();
    for (Action action : sizes instanceof Term.Ref ? bindings.actions() : List.<Action>of()) {
      sizes =
          action instanceof Action.Step step
                  && sizes instanceof Term.Ref ref
                  && step.variable() == ref.variable()
              ? step.value()
              : sizes;
    }
    return narration.settings.forReaders
        && sizes instanceof Term.WithUnit inches
        && inches.unit().ascii().equals("in")
        && Terms.any(
            sizes,
            part -> part instanceof Term.Binary fraction && fraction.operator() == Operator.DIVIDE);
  }

  /** Binds the value and prints it: a line for each side. */
  Operand write(WorkedValue result, boolean therefore, @Nullable String aside) {
    Operand operand = bind(result);
    List<Notation> sides = result.sides(narration.settings);
    if (finish.say() != null
        && calculated instanceof Double value
        && Dust.compare(value, (Double) adopted) != 0
        && result.operand().typed() == null) {
      sides.set(sides.size() - 1, distinct(value, (Double) adopted, operand.unit()));
    }
    Notation left = Notations.symbol(operand.symbol().name());
    if (sides.size() > 1
        && sides.get(0) instanceof Notation.Applied own
        && own.function().equals(left)) {
      left = sides.remove(0);
    }
    List<Notation> printed = result.isValue() ? List.of(Notations.equalities(sides)) : sides;
    for (int i = 0; i < printed.size(); i++) {
      boolean first = i == 0;
      boolean last = i == printed.size() - 1;
      Notation said = last && isSaid() ? WorkedValue.definition(operand).value() : null;
      String reason = !last ? null : isFromSeries() ? reason(said != null) : aside;
      draft.lines.add(
          new Line.Equation(
              therefore && first,
              first ? left : null,
              Notation.Sign.EQUAL,
              printed.get(i),
              said,
              reason,
              0,
              first ? WorkedValue.definition(operand).anchor() : null));
    }
    return operand;
  }

  private boolean isFromSeries() {
    return finish.say() != null && choice instanceof List;
  }

  /** A value that is one of the sizes already needs no "say". */
  private boolean isSaid() {
    Action.Say say = finish.say();
    return say != null
        && (say.rounding() == Statement.Rounding.ADOPT
            || (choice instanceof List && !narration.settings.abridges())
            || !Dust.relates(calculated, Operator.EQUAL, adopted));
  }

  /** 35.001 mm is not shown as 35.00 mm on its way up to 40 mm. */
  private Notation distinct(double value, double size, Unit unit) {
    Action.Say say = Objects.requireNonNull(finish.say());
    int figures = narration.settings.figures;
    while (figures < Figures.MOST
        && say.rounding() != Statement.Rounding.ADOPT
        && choice != null
        && !Sizes.leadsTo(
            unit.toSi(Double.parseDouble(Amounts.number(value, unit, figures).digits())),
            say.rounding(),
            choice,
            size)) {
      figures++;
    }
    return Amounts.number(value, unit, figures);
  }

  private @Nullable String reason(boolean rounded) {
    Statement.Rounding rounding = Objects.requireNonNull(finish.say()).rounding();
    if (rounding == Statement.Rounding.ADOPT) {
      return null;
    }
    String which =
        !rounded
            ? "a"
            : rounding == Statement.Rounding.UP
                ? "next"
                : rounding == Statement.Rounding.DOWN ? "next lower" : "nearest";
    if (!(choice instanceof ColumnValues series)) {
      return which + " size in the series";
    }
    String title = series.rows().table().title();
    if (title.startsWith("Standard ") && title.endsWith("s") && !title.contains(",")) {
      return which + " standard " + title.substring("Standard ".length(), title.length() - 1);
    }
    return (rounded ? which : "listed") + " in “" + title + "”";
  }

  /** Lists the value in the ledger, if this place is listed. */
  void record(WorkedValue result, Operand operand, Statement.Role role, Span span) {
    if (bindings.prefix == null) {
      return;
    }
    String name = bindings.prefix + variable.name();
    Span at = bindings.locate(span);
    if (adopted instanceof Row row) {
      for (Table.Column column : row.table().figures()) {
        Object cell = row.find(column);
        if (cell != null) {
          Operand shown = Operand.ofCell(name, column, row.index(), cell);
          narration.enter(
              new Ledger.Value(
                  name + "." + column.name(),
                  role,
                  at,
                  null,
                  cell,
                  null,
                  shown.unit(),
                  shown.shown(narration.settings.figures)));
        }
      }
    } else if (Amounts.isPlain(adopted)) {
      narration.enter(
          new Ledger.Value(
              name,
              role,
              at,
              variable.label(),
              adopted,
              finish.say() == null ? null : calculated,
              operand.unit(),
              WorkedValue.definition(operand).value()));
    }
    if (role == Statement.Role.STEP || !result.isValue() || !draft.where.isEmpty()) {
      narration.steps.add(entry(result, name, at));
    }
  }

  /** Where an intermediate line has already worked the step out, that line is its entry. */
  private Ledger.Step entry(WorkedValue result, String name, Span at) {
    List<Ledger.Step> where = List.copyOf(draft.where);
    Ledger.Step last = where.isEmpty() ? null : where.get(where.size() - 1);
    if (last != null
        && result.isValue()
        && last.name().equals(variable.name())
        && !(adopted instanceof Double)) {
      return new Ledger.Step(
          name, at, last.formula(), last.substituted(), where.subList(0, where.size() - 1));
    }
    return result.entry(name, at, where);
  }
}
