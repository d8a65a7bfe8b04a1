package mdw.working.notation;

import java.util.ArrayList;
import java.util.List;

/** Finds the symbols in a notation. */
public final class Symbols implements Notation.Visitor<List<Notation>> {
  private static final Symbols PARTS = new Symbols();

  private Symbols() {}

  /** In the order of print, but for those that name a function or the variable of a range. */
  public static List<Notation.Symbol> in(Notation notation) {
    List<Notation.Symbol> symbols = new ArrayList<>();
    gather(notation, symbols);
    return symbols;
  }

  /** What stands directly under the notation. */
  public static List<Notation> partsOf(Notation notation) {
    return notation.accept(PARTS);
  }

  private static void gather(Notation notation, List<Notation.Symbol> symbols) {
    if (notation instanceof Notation.Symbol symbol) {
      symbols.add(symbol);
    }
    for (Notation part : partsOf(notation)) {
      gather(part, symbols);
    }
  }

  /** Those that a chain of relations sets equal to a plain value, as in {@code a ≤ b = 5 mm}. */
  public static List<Notation.Symbol> withValues(Notation notation) {
    List<Notation> sides = new ArrayList<>();
    List<Notation.Sign> signs = new ArrayList<>();
    flatten(notation, sides, signs);
    List<Notation.Symbol> symbols = new ArrayList<>(0);
    for (int i = 0; i < signs.size(); i++) {
      if (sides.get(i) instanceof Notation.Symbol symbol
          && signs.get(i) == Notation.Sign.EQUAL
          && isValue(sides.get(i + 1))) {
        symbols.add(symbol);
      }
    }
    return symbols;
  }

  private static void flatten(Notation notation, List<Notation> sides, List<Notation.Sign> signs) {
    if (!(notation instanceof Notation.Chain chain) || !Notations.isRelation(chain)) {
      sides.add(notation);
      return;
    }
    flatten(chain.operands().get(0), sides, signs);
    for (int i = 0; i < chain.signs().size(); i++) {
      signs.add(chain.signs().get(i));
      flatten(chain.operands().get(i + 1), sides, signs);
    }
  }

  private static boolean isValue(Notation notation) {
    return notation instanceof Notation.Amount
        || notation instanceof Notation.Text
        || notation instanceof Notation.MixedNumber;
  }

  @Override
  public List<Notation> visit(Notation.Symbol symbol) {
    return List.of();
  }

  @Override
  public List<Notation> visit(Notation.Amount amount) {
    return List.of();
  }

  @Override
  public List<Notation> visit(Notation.Text text) {
    return List.of();
  }

  @Override
  public List<Notation> visit(Notation.Word word) {
    return List.of();
  }

  @Override
  public List<Notation> visit(Notation.MixedNumber number) {
    return List.of();
  }

  @Override
  public List<Notation> visit(Notation.Chain chain) {
    return chain.operands();
  }

  @Override
  public List<Notation> visit(Notation.Fraction fraction) {
    return List.of(fraction.numerator(), fraction.denominator());
  }

  @Override
  public List<Notation> visit(Notation.Power power) {
    return List.of(power.base(), power.exponent());
  }

  @Override
  public List<Notation> visit(Notation.Root root) {
    return List.of(root.radicand());
  }

  @Override
  public List<Notation> visit(Notation.Negation negation) {
    return List.of(negation.operand());
  }

  @Override
  public List<Notation> visit(Notation.Not not) {
    return List.of(not.operand());
  }

  @Override
  public List<Notation> visit(Notation.Bracket bracket) {
    return List.of(bracket.inner());
  }

  @Override
  public List<Notation> visit(Notation.Abs abs) {
    return List.of(abs.inner());
  }

  @Override
  public List<Notation> visit(Notation.Call call) {
    return call.arguments();
  }

  @Override
  public List<Notation> visit(Notation.Items items) {
    return items.items();
  }

  @Override
  public List<Notation> visit(Notation.WithUnit quantity) {
    return List.of(quantity.operand());
  }

  @Override
  public List<Notation> visit(Notation.InUnit measure) {
    return List.of(measure.operand());
  }

  @Override
  public List<Notation> visit(Notation.Conditional choice) {
    return List.of(choice.condition(), choice.then(), choice.otherwise());
  }

  @Override
  public List<Notation> visit(Notation.Range range) {
    return List.of(range.low(), range.high(), range.body());
  }

  @Override
  public List<Notation> visit(Notation.Sum sum) {
    return sum.condition() == null ? List.of(sum.body()) : List.of(sum.body(), sum.condition());
  }

  @Override
  public List<Notation> visit(Notation.Mean mean) {
    return List.of(mean.of());
  }

  @Override
  public List<Notation> visit(Notation.Macaulay bracket) {
    return List.of(bracket.inner());
  }

  @Override
  public List<Notation> visit(Notation.Applied applied) {
    return applied.arguments();
  }
}
