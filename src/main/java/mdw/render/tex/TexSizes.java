package mdw.render.tex;

import java.util.IdentityHashMap;
import java.util.List;
import mdw.render.CallForm;
import mdw.render.SymbolName;
import mdw.render.Unicode;
import mdw.render.UnitLayout;
import mdw.units.Unit;
import mdw.working.notation.Notation;
import mdw.working.notation.Notation.Sign;

/** Estimates the room that a formula takes when it is set whole, with its fractions stacked. */
final class TexSizes implements Notation.Visitor<TexSizes.Size> {
  /** The width is in ems. A tall formula wants brackets that grow. */
  record Size(double width, boolean tall) {
    Size plus(double more) {
      return new Size(width + more, tall);
    }
  }

  static final double BRACKET = 0.5;
  static final double SIGMA = 0.9;

  private static final double SCRIPT = 0.75;

  private final Dialect dialect;
  private final IdentityHashMap<Notation, Size> known = new IdentityHashMap<>();

  TexSizes(Dialect dialect) {
    this.dialect = dialect;
  }

  static double of(Sign sign) {
    return switch (sign) {
      case DOT -> 0.75;
      case AND, OR -> 2.3;
      case IMPLIES -> 3.6;
      default -> 1.3;
    };
  }

  Size of(Notation notation) {
    Size size = known.get(notation);
    if (size == null) {
      size = notation.accept(this);
      known.put(notation, size);
    }
    return size;
  }

  double of(Unit unit) {
    return unit.isOne() ? 0 : 0.2 + dialect.width(UnitLayout.of(unit).text());
  }

  @Override
  public Size visit(Notation.Symbol symbol) {
    return new Size(width(SymbolName.of(symbol.name())), false);
  }

  @Override
  public Size visit(Notation.Chain chain) {
    return row(chain.operands()).plus(chain.signs().stream().mapToDouble(TexSizes::of).sum());
  }

  @Override
  public Size visit(Notation.Fraction fraction) {
    double width = Math.max(of(fraction.numerator()).width(), of(fraction.denominator()).width());
    return new Size(width + 0.4, true);
  }

  @Override
  public Size visit(Notation.Power power) {
    return of(power.base()).plus(0.2 + script(power.exponent()));
  }

  @Override
  public Size visit(Notation.Root root) {
    return of(root.radicand()).plus(1.2);
  }

  @Override
  public Size visit(Notation.Negation negation) {
    return of(negation.operand()).plus(0.8);
  }

  @Override
  public Size visit(Notation.Not not) {
    return of(not.operand()).plus(1.8);
  }

  @Override
  public Size visit(Notation.Bracket bracket) {
    Size inner = of(bracket.inner());
    return bracket.oneLineOnly() ? inner : enclosed(inner);
  }

  @Override
  public Size visit(Notation.Abs abs) {
    return enclosed(of(abs.inner()));
  }

  @Override
  public Size visit(Notation.Call call) {
    return list(call.arguments()).plus(dialect.width(CallForm.of(call).name()));
  }

  @Override
  public Size visit(Notation.Items items) {
    return list(items.items());
  }

  @Override
  public Size visit(Notation.WithUnit with) {
    return of(with.operand()).plus(of(with.unit()));
  }

  @Override
  public Size visit(Notation.InUnit in) {
    return of(in.operand()).plus(of(in.unit()) + 0.6);
  }

  @Override
  public Size visit(Notation.Conditional choice) {
    return row(List.of(choice.condition(), choice.then(), choice.otherwise())).plus(6);
  }

  @Override
  public Size visit(Notation.Range range) {
    Size parts = row(List.of(range.body(), range.variable(), range.low(), range.high()));
    return new Size(parts.width() + 5, true);
  }

  @Override
  public Size visit(Notation.Sum sum) {
    Notation condition = sum.condition();
    Size body = of(sum.body());
    return condition == null
        ? body.plus(SIGMA)
        : new Size(body.width() + Math.max(SIGMA, script(condition)), true);
  }

  @Override
  public Size visit(Notation.Mean mean) {
    return of(mean.of());
  }

  @Override
  public Size visit(Notation.Macaulay macaulay) {
    return enclosed(of(macaulay.inner()));
  }

  @Override
  public Size visit(Notation.Applied applied) {
    return list(applied.arguments()).plus(of(applied.function()).width());
  }

  @Override
  public Size visit(Notation.MixedNumber number) {
    return asText(number);
  }

  /** The width as an exponent or a limit, where fractions take a stroke. */
  double script(Notation notation) {
    Size size = of(notation);
    return SCRIPT * (size.tall() ? dialect.width(Unicode.of(notation)) : size.width());
  }

  @Override
  public Size visit(Notation.Amount amount) {
    return asText(amount);
  }

  @Override
  public Size visit(Notation.Text text) {
    return asText(text);
  }

  @Override
  public Size visit(Notation.Word word) {
    return asText(word);
  }

  private Size asText(Notation notation) {
    return new Size(dialect.width(Unicode.of(notation)), false);
  }

  private double width(SymbolName name) {
    return dialect.width(name.base())
        + Math.max(SCRIPT * dialect.width(name.subscript()), 0.3 * name.primes())
        + 0.1;
  }

  Size row(List<Notation> parts) {
    double width = 0;
    boolean tall = false;
    for (Notation part : parts) {
      width += of(part).width();
      tall |= of(part).tall();
    }
    return new Size(width, tall);
  }

  private Size list(List<Notation> items) {
    return enclosed(row(items)).plus(0.5 * items.size());
  }

  private static Size enclosed(Size inner) {
    return inner.plus(inner.tall() ? 1.8 : 0.8);
  }
}
