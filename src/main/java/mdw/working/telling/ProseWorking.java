package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mdw.program.Action;
import mdw.program.Term;
import mdw.source.InputException;
import mdw.syntax.Expr;
import mdw.syntax.Statement;
import mdw.syntax.UnitText;
import mdw.units.Unit;
import mdw.units.Units;
import mdw.working.document.Block;
import mdw.working.document.Inline;
import mdw.working.notation.Notation;
import mdw.working.notation.Notations;
import org.jspecify.annotations.Nullable;

/** Puts values and typeset formulas into prose. */
final class ProseWorking {
  private final Narration narration;
  private final Bindings bindings;

  ProseWorking(Narration narration, Bindings bindings) {
    this.narration = narration;
    this.bindings = bindings;
  }

  Block write(Action.Prose prose) {
    Expander expander =
        new Expander(new Draft(narration, bindings), bindings, Expander.Mode.CLOSED);
    narration.useWords(prose.span().end() - prose.span().start());
    List<Inline> parts = new ArrayList<>();
    int inserted = 0;
    for (Statement.Fragment fragment : prose.fragments()) {
      if (fragment instanceof Statement.Words words) {
        parts.add(new Inline.Words(words.markdown()));
      } else if (fragment instanceof Statement.Typeset typeset) {
        parts.add(new Inline.Formula(typeset(typeset.formula())));
      } else {
        UnitText unit = ((Statement.Inserted) fragment).unit();
        parts.add(
            value(
                prose.inserted().get(inserted++),
                unit == null ? null : Units.read(unit.span(), unit.text()),
                expander));
      }
    }
    return new Block.Prose(parts, prose.images());
  }

  private Inline value(Term term, @Nullable Unit unit, Expander expander) {
    Object value = Objects.requireNonNullElse(expander.valueOf(term), "");
    if (value instanceof String text) {
      return new Inline.Words(escaped(text));
    }
    WorkedValue result =
        WorkedValue.of(narration, "", expander.expand(term), term.type(), value, unit, null);
    return new Inline.Formula(WorkedValue.definition(result.operand()).value());
  }

  /** A text value must not turn into Markdown. */
  private static String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      escaped.append("\\`*_[]<>|&#".indexOf(c) >= 0 ? "\\" : "").append(c == '\n' ? ' ' : c);
    }
    return escaped.toString();
  }

  private Notation typeset(Expr expr) {
    if (expr instanceof Expr.Name name) {
      return Notations.symbol(name.name());
    } else if (expr instanceof Expr.Numeral numeral) {
      return new Notation.Amount(numeral.digits(), Unit.ONE);
    } else if (expr instanceof Expr.Group group) {
      return typeset(group.inner());
    } else if (expr instanceof Expr.Binary binary) {
      return binary(binary);
    } else if (expr instanceof Expr.Compare compare) {
      return Notations.chain(
          each(compare.operands()), compare.operators().stream().map(Notations::sign).toList());
    } else if (expr instanceof Expr.Negate negate) {
      return Notations.negation(typeset(negate.operand()));
    } else if (expr instanceof Expr.Not not) {
      return Notations.not(typeset(not.operand()));
    } else if (expr instanceof Expr.Call call) {
      return call(
          call.function().name(),
          each(call.arguments().stream().map(Expr.Argument::value).toList()));
    } else if (expr instanceof Expr.ListOf list) {
      return new Notation.Items(each(list.items()));
    } else if (expr instanceof Expr.If choice) {
      return Notations.conditional(
          typeset(choice.condition()), typeset(choice.then()), typeset(choice.otherwise()));
    } else if (expr instanceof Expr.Field field && field.target() instanceof Expr.Name owner) {
      return Notations.symbol(owner.name() + "." + field.field().name());
    } else if (expr instanceof Expr.Range range && range.function().name().equals("integrate")) {
      return new Notation.Range(
          Term.Reduction.INTEGRATE,
          typeset(range.body()),
          Notations.symbol(range.variable().name()),
          typeset(range.low()),
          typeset(range.high()));
    }
    return withUnit(expr);
  }

  private Notation call(String function, List<Notation> arguments) {
    if (arguments.size() == 1 && function.equals("sum")) {
      return Notations.sum(arguments.get(0), null);
    }
    return arguments.size() == 1 && function.equals("mean")
        ? new Notation.Mean(arguments.get(0))
        : Notations.call(function, arguments, narration.settings.eulerIsFree);
  }

  /** What is no formula, or has a unit that is none, is printed as it was typed. */
  private Notation withUnit(Expr expr) {
    try {
      if (expr instanceof Expr.WithUnit quantity) {
        Unit unit = Units.read(quantity.unit().span(), quantity.unit().text());
        return quantity.operand() instanceof Expr.Numeral numeral
            ? new Notation.Amount(numeral.digits(), unit)
            : Notations.withUnit(typeset(quantity.operand()), unit);
      } else if (expr instanceof Expr.InUnit measure) {
        return Notations.inUnit(
            typeset(measure.operand()), Units.read(measure.unit().span(), measure.unit().text()));
      }
      return new Notation.Word(expr.span().text());
    } catch (InputException notAUnit) {
      return new Notation.Word(expr.span().text());
    }
  }

  private Notation binary(Expr.Binary binary) {
    List<Notation> both = List.of(typeset(binary.left()), typeset(binary.right()));
    return switch (binary.operator()) {
      case MULTIPLY -> Notations.product(both, false);
      case DIVIDE -> Notations.fraction(both.get(0), both.get(1), false);
      case POWER -> Notations.power(both.get(0), both.get(1));
      default -> Notations.chain(both, List.of(Notations.sign(binary.operator())));
    };
  }

  private List<Notation> each(List<Expr> exprs) {
    return exprs.stream().map(this::typeset).toList();
  }
}
