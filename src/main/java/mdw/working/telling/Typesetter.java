package mdw.working.telling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import mdw.eval.Figures;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Type;
import mdw.syntax.Operator;
import mdw.units.Unit;
import mdw.working.document.Detail;
import mdw.working.notation.Amounts;
import mdw.working.notation.Ascii;
import mdw.working.notation.Notation;
import mdw.working.notation.Notations;

/** Turns an expanded term into notation: symbols where it has operands, else its values. */
final class Typesetter implements Term.Visitor<Notation> {
  private static final String MACAULAY = "zero of a Macaulay bracket";

  private final Settings settings;
  private final boolean ofValues;
  private final Term formula;

  private Typesetter(Settings settings, boolean ofValues, Term formula) {
    this.settings = settings;
    this.ofValues = ofValues;
    this.formula = formula;
  }

  static Notation formula(Term term, Settings settings) {
    return new Typesetter(settings, false, term).of(term);
  }

  /** {@code filled} is {@code formula} with its values in. */
  static Notation values(Term filled, Term formula, Settings settings) {
    return new Typesetter(settings, true, formula).of(filled);
  }

  /** Whether the term is max(x − a, 0) in a place where that is written ⟨x − a⟩. */
  static boolean isMacaulay(Term.Apply call) {
    return call.function() == Builtin.MAX
        && call.arguments().size() == 2
        && call.arguments().get(1) instanceof Term.Constant zero
        && zero.name().equals(MACAULAY);
  }

  /** The zero that marks such a term. */
  static Term macaulayZero(Term place) {
    return new Term.Constant(place.span(), MACAULAY, 0);
  }

  private boolean isPowerOfE(Term.Apply call) {
    return call.function() == Builtin.EXP && settings.eulerIsFree && !namesE(formula);
  }

  private static boolean namesE(Term term) {
    Abbreviation abbreviation = Abbreviation.in(term);
    if (abbreviation != null) {
      return namesE(abbreviation.meaning());
    }
    Operand operand = Operand.in(term);
    if (operand != null) {
      return operand.inner() == null
          ? operand.symbol().name().equals("e")
          : namesE(operand.inner());
    }
    for (Term child : Terms.children(term)) {
      if (namesE(child)) {
        return true;
      }
    }
    return false;
  }

  private Notation of(Term term) {
    return term.accept(this);
  }

  @Override
  public Notation visit(Term.Known known) {
    Abbreviation abbreviation = Abbreviation.in(known);
    Operand operand = Operand.in(known);
    if (operand == null) {
      return abbreviation != null
          ? abbreviation.written()
          : Amounts.of(known.value(), Unit.ONE, settings.figures);
    }
    if (operand.inner() != null) {
      return of(operand.inner());
    }
    return operand.symbol().name().isEmpty() ? operand.shown(settings.figures) : operand.symbol();
  }

  @Override
  public Notation visit(Term.Literal literal) {
    return new Notation.Amount(literal.digits(), literal.unit());
  }

  @Override
  public Notation visit(Term.Constant constant) {
    return EmptySums.isNothing(constant)
        ? new Notation.Amount("0", Unit.ONE)
        : Notations.symbol(constant.name());
  }

  @Override
  public Notation visit(Term.Ref ref) {
    return Notations.symbol(ref.variable().name());
  }

  @Override
  public Notation visit(Term.Apply apply) {
    return isMacaulay(apply)
        ? new Notation.Macaulay(of(apply.arguments().get(0)))
        : Notations.call(apply.function().word(), each(apply.arguments()), isPowerOfE(apply));
  }

  @Override
  public Notation visit(Term.Negate negate) {
    return Notations.negation(of(negate.operand()));
  }

  @Override
  public Notation visit(Term.Not not) {
    return Notations.not(of(not.operand()));
  }

  @Override
  public Notation visit(Term.Compare compare) {
    List<Notation.Sign> signs = new ArrayList<>();
    for (Operator operator : compare.operators()) {
      signs.add(Notations.sign(operator));
    }
    return Notations.chain(each(compare.operands()), signs);
  }

  @Override
  public Notation visit(Term.WithUnit quantity) {
    if (isBare(quantity.unit())) {
      return scaled(quantity.operand(), quantity.unit(), true);
    }
    Notation operand = of(quantity.operand());
    return settings.forReaders && operand instanceof Notation.Amount number && number.unit().isOne()
        ? new Notation.Amount(number.digits(), quantity.unit())
        : Notations.withUnit(operand, quantity.unit());
  }

  @Override
  public Notation visit(Term.InUnit measure) {
    return isBare(measure.unit())
        ? scaled(measure.operand(), measure.unit(), false)
        : Notations.inUnit(of(measure.operand()), measure.unit());
  }

  @Override
  public Notation visit(Term.If choice) {
    return Notations.conditional(of(choice.condition()), of(choice.then()), of(choice.otherwise()));
  }

  @Override
  public Notation visit(Term.ListOf list) {
    return settings.forReaders && list.items().size() == 1
        ? of(list.items().get(0))
        : list(each(list.items()));
  }

  @Override
  public Notation visit(Term.Invoke call) {
    return new Notation.Call(call.routine().name(), each(call.arguments()));
  }

  @Override
  public Notation visit(Term.Range range) {
    return new Notation.Range(
        range.reduction(),
        of(range.body()),
        Notations.symbol(range.variable().name()),
        of(range.low()),
        of(range.high()));
  }

  @Override
  public Notation visit(Term.Lookup lookup) {
    return new Notation.Word(
        "(lookup "
            + (lookup.all() ? "all " : "")
            + Ascii.of(of(lookup.table()))
            + " where "
            + Ascii.of(of(lookup.condition()))
            + ")");
  }

  @Override
  public Notation visit(Term.Cell cell) {
    return member(cell.target(), cell.column().name());
  }

  @Override
  public Notation visit(Term.Field field) {
    return member(field.target(), field.field().name());
  }

  @Override
  public Notation visit(Term.WholeTable table) {
    return new Notation.Word(table.table().name());
  }

  @Override
  public Notation visit(Term.FilledTable table) {
    return new Notation.Word(table.table().name());
  }

  @Override
  public Notation visit(Term.Invalid invalid) {
    throw new IllegalStateException("a statement with an error has no working");
  }

  private Notation member(Term target, String name) {
    Notation owner = of(target);
    return owner instanceof Notation.Symbol symbol
        ? Notations.symbol(symbol.name() + "." + name)
        : new Notation.Word(Ascii.of(owner) + "." + name);
  }

  /** Values of one unit name it once, after the list. */
  private static Notation list(List<Notation> items) {
    Unit unit =
        !items.isEmpty() && items.get(0) instanceof Notation.Amount first ? first.unit() : Unit.ONE;
    List<Notation> bare = new ArrayList<>();
    for (Notation item : items) {
      if (!(item instanceof Notation.Amount amount)
          || !amount.unit().ascii().equals(unit.ascii())) {
        return new Notation.Items(items);
      }
      bare.add(new Notation.Amount(amount.digits(), Unit.ONE));
    }
    return Notations.withUnit(new Notation.Items(bare), unit);
  }

  private boolean isBare(Unit unit) {
    return ofValues && settings.detail == Detail.NUMBERS && unit.offset() == 0;
  }

  /** Among bare numbers a unit is just its size in the consistent system. */
  private Notation scaled(Term operand, Unit unit, boolean multiply) {
    String size = Figures.of(unit.scale() / settings.consistent(Type.Quantity.of(unit)).scale(), 7);
    Notation factor = new Notation.Amount(size, Unit.ONE);
    if (size.equals("1")) {
      return of(operand);
    }
    return multiply
        ? Notations.product(List.of(of(operand), factor), true)
        : Notations.fraction(of(operand), factor, true);
  }

  @Override
  public Notation visit(Term.Binary binary) {
    Operator operator = binary.operator();
    if (operator == Operator.DIVIDE) {
      return Notations.fraction(of(binary.left()), of(binary.right()), ofValues);
    } else if (operator == Operator.POWER) {
      return Notations.power(of(binary.left()), of(binary.right()));
    }
    List<Notation> operands = new ArrayList<>();
    List<Notation.Sign> signs = new ArrayList<>();
    Term rest = binary;
    while (rest instanceof Term.Binary link && isAlike(link.operator(), operator)) {
      operands.add(of(link.right()));
      signs.add(Notations.sign(link.operator()));
      rest = link.left();
    }
    operands.add(of(rest));
    Collections.reverse(operands);
    Collections.reverse(signs);
    return operator == Operator.MULTIPLY
        ? Notations.product(operands, ofValues)
        : Notations.chain(operands, signs);
  }

  private static boolean isAlike(Operator a, Operator b) {
    return a == b || (a.isAdditive() && b.isAdditive());
  }

  private List<Notation> each(List<Term> terms) {
    List<Notation> notations = new ArrayList<>(terms.size());
    for (Term term : terms) {
      notations.add(of(term));
    }
    return notations;
  }
}
