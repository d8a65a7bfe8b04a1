package mdw.render.pdf;

import java.util.List;
import mdw.render.CallForm;
import mdw.render.Digits;
import mdw.render.RangeForm;
import mdw.render.SymbolName;
import mdw.render.UnitLayout;
import mdw.units.Unit;
import mdw.working.notation.Notation;
import mdw.working.notation.Notation.Sign;

/** What each kind of notation puts on the tape, in one style. {@link Formula} does the stacking. */
final class FormulaParts implements Notation.Visitor<Tape> {
  private static final double THIN = 0.2;

  private final Formula formula;
  private final Letters letters;
  private final FormulaLeaves atoms;
  private final Tape tape;
  private final TextStyle style;

  FormulaParts(Formula formula, Letters letters, Tape tape, TextStyle style) {
    this.formula = formula;
    this.letters = letters;
    this.atoms = new FormulaLeaves(letters);
    this.tape = tape;
    this.style = style;
  }

  @Override
  public Tape visit(Notation.Symbol symbol) {
    tape.add(atoms.symbol(SymbolName.of(symbol.name()), style));
    return tape;
  }

  @Override
  public Tape visit(Notation.Amount amount) {
    tape.add(atoms.number(Digits.of(amount.digits()), style));
    unit(amount.unit());
    return tape;
  }

  @Override
  public Tape visit(Notation.Chain chain) {
    Notation first = chain.operands().get(0);
    boolean product =
        !chain.signs().isEmpty()
            && (chain.signs().get(0) == Sign.DOT || chain.signs().get(0) == Sign.TIMES);
    // Under a fraction bar, π/4·d² would read as if d² divided too.
    set(
        product && first instanceof Notation.Fraction fraction && formula.takesAStroke(fraction)
            ? new Notation.Bracket(first, false)
            : first);
    for (int i = 0; i < chain.signs().size(); i++) {
      Sign sign = chain.signs().get(i);
      double room = room(sign) * style.size() * (style.size() < 8 ? 0.4 : 1);
      formula.gap(room, cost(sign));
      tape.add(letters.box(sign.glyph(), style));
      tape.gap(room, Piece.TIED);
      set(chain.operands().get(i + 1));
    }
    return tape;
  }

  @Override
  public Tape visit(Notation.Fraction fraction) {
    formula.fraction(fraction, style);
    return tape;
  }

  @Override
  public Tape visit(Notation.Power power) {
    formula.power(power, style);
    return tape;
  }

  @Override
  public Tape visit(Notation.Root root) {
    formula.root(root, style);
    return tape;
  }

  @Override
  public Tape visit(Notation.Bracket bracket) {
    formula.enclose("()", bracket.oneLineOnly(), style, () -> set(bracket.inner()));
    return tape;
  }

  @Override
  public Tape visit(Notation.Negation negation) {
    tape.add(letters.box("−", style));
    set(negation.operand());
    return tape;
  }

  @Override
  public Tape visit(Notation.Call call) {
    CallForm form = CallForm.of(call);
    if (!form.name().isEmpty()) {
      function(form.name());
    }
    formula.enclose("" + form.open() + form.close(), false, style, () -> list(form.arguments()));
    return tape;
  }

  @Override
  public Tape visit(Notation.Text text) {
    tape.add(letters.words("“" + text.value() + "”", style));
    return tape;
  }

  @Override
  public Tape visit(Notation.Word word) {
    tape.add(letters.words(word.word(), style));
    return tape;
  }

  @Override
  public Tape visit(Notation.Not not) {
    after("not", not.operand());
    return tape;
  }

  @Override
  public Tape visit(Notation.Abs abs) {
    formula.enclose("||", false, style, () -> set(abs.inner()));
    return tape;
  }

  @Override
  public Tape visit(Notation.Items items) {
    formula.enclose("[]", false, style, () -> list(items.items()));
    return tape;
  }

  @Override
  public Tape visit(Notation.WithUnit with) {
    formula.operand(with.operand(), style);
    unit(with.unit());
    return tape;
  }

  @Override
  public Tape visit(Notation.InUnit in) {
    formula.operand(in.operand(), style);
    formula.enclose(
        "[]", false, style, () -> tape.add(atoms.unit(UnitLayout.of(in.unit()), style)));
    return tape;
  }

  @Override
  public Tape visit(Notation.Conditional conditional) {
    after("if", conditional.condition());
    clause("then", conditional.then());
    clause("else", conditional.otherwise());
    return tape;
  }

  @Override
  public Tape visit(Notation.Range range) {
    if (!RangeForm.isIntegral(range)) {
      qualified(RangeForm.extreme(range), RangeForm.bounds(range), RangeForm.body(range));
    } else if (formula.integralSign(range, style)) {
      integrand(range);
    } else {
      formula.enclose(
          "()",
          false,
          style,
          () -> {
            sign("∫");
            integrand(range);
            clause("from", range.low());
            clause("to", range.high());
          });
    }
    return tape;
  }

  @Override
  public Tape visit(Notation.Sum sum) {
    Notation condition = sum.condition();
    if (condition == null) {
      sign("Σ");
      set(sum.body());
    } else {
      qualified("Σ", condition, sum.body());
    }
    return tape;
  }

  @Override
  public Tape visit(Notation.Mean mean) {
    if (mean.of() instanceof Notation.Symbol symbol) {
      tape.add(atoms.barred(SymbolName.of(symbol.name()), style));
    } else {
      formula.mean(mean.of(), style);
    }
    return tape;
  }

  @Override
  public Tape visit(Notation.Macaulay macaulay) {
    formula.enclose("⟨⟩", false, style, () -> set(macaulay.inner()));
    return tape;
  }

  @Override
  public Tape visit(Notation.Applied applied) {
    set(applied.function());
    formula.enclose("()", false, style, () -> list(applied.arguments()));
    return tape;
  }

  @Override
  public Tape visit(Notation.MixedNumber number) {
    tape.add(atoms.mixed(number, formula.keepsToOneLine(), style));
    unit(number.unit());
    return tape;
  }

  private void unit(Unit unit) {
    if (!unit.isOne()) {
      UnitLayout layout = UnitLayout.of(unit);
      tape.gap(layout.tight() ? 0 : 0.22 * style.size(), Piece.TIED);
      tape.add(atoms.unit(layout, style));
    }
  }

  private void function(String name) {
    tape.add(
        name.equals("log10")
            ? atoms.symbol(SymbolName.of("log_10"), style)
            : letters.word(name, style));
    tape.gap(0.05 * style.size(), Piece.TIED);
  }

  private static double room(Sign sign) {
    return switch (sign) {
      case DOT -> 0.1;
      case PLUS, MINUS, TIMES -> 0.22;
      case AND, OR -> 0.5;
      case IMPLIES -> 0.9;
      default -> 0.28;
    };
  }

  private static int cost(Sign sign) {
    return switch (sign) {
      case IMPLIES -> 1;
      case AND, OR -> 3;
      case PLUS, MINUS -> 5;
      case DOT, TIMES -> 7;
      default -> 4;
    };
  }

  private void integrand(Notation.Range range) {
    set(RangeForm.body(range));
    tape.gap(THIN * style.size(), Piece.TIED);
    tape.add(letters.box("d", style));
    set(range.variable());
  }

  /** A sign with its condition under it, or after the body if it cannot stand there. */
  private void qualified(String name, Notation condition, Notation body) {
    if (formula.signOver(name, condition, style)) {
      tape.gap(THIN * style.size(), Piece.TIED);
      set(body);
    } else {
      formula.enclose(
          "()",
          false,
          style,
          () -> {
            sign(name);
            set(body);
            clause("for", condition);
          });
    }
  }

  private void sign(String name) {
    tape.add(letters.box(name, style));
    tape.gap(THIN * style.size(), Piece.TIED);
  }

  private void clause(String word, Notation notation) {
    formula.gap(0.4 * style.size(), 2);
    after(word, notation);
  }

  private void after(String word, Notation notation) {
    tape.add(letters.box(word, style));
    tape.gap(0.35 * style.size(), Piece.TIED);
    set(notation);
  }

  private void list(List<Notation> items) {
    for (int i = 0; i < items.size(); i++) {
      if (i > 0) {
        tape.add(letters.box(",", style));
        formula.gap(0.3 * style.size(), 1);
      }
      set(items.get(i));
    }
  }

  private void set(Notation notation) {
    notation.accept(this);
  }
}
