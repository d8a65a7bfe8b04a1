package mdw.render;

import java.util.List;
import mdw.working.notation.Notation;

/** How a call is written by hand: a name, which may be empty, and what follows it in brackets. */
public record CallForm(String name, char open, List<Notation> arguments, char close) {
  public static CallForm of(Notation.Call call) {
    List<Notation> all = call.arguments();
    boolean stepOfOne =
        all.size() == 2
            && all.get(1) instanceof Notation.Amount step
            && step.digits().equals("1")
            && step.unit().isOne();
    return switch (stepOfOne || all.size() == 1 ? call.function() : "") {
      case "round_up" -> new CallForm("", '⌈', all.subList(0, 1), '⌉');
      case "round_down" -> new CallForm("", '⌊', all.subList(0, 1), '⌋');
      case "round_nearest" -> new CallForm("round", '(', all.subList(0, 1), ')');
      case "sign" -> new CallForm("sgn", '(', all, ')');
      default -> new CallForm(call.function(), '(', all, ')');
    };
  }
}
