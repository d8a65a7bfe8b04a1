package mdw.syntax;

import java.util.ArrayList;
import java.util.List;

/** The head of a formula on one line, without its labels. */
public final class Signatures {
  private Signatures() {}

  /** Such as {@code stress(T: N*m, d: mm) -> MPa}. */
  public static String of(Statement.Def definition) {
    List<String> parameters = new ArrayList<>();
    for (Statement.Parameter parameter : definition.parameters()) {
      parameters.add(of(parameter));
    }
    UnitText result = definition.result();
    return definition.name().name()
        + "("
        + String.join(", ", parameters)
        + ")"
        + (result == null ? "" : " -> " + result.text());
  }

  /** Such as {@code mu: 1 = 0.3}. */
  public static String of(Statement.Parameter parameter) {
    UnitText unit = parameter.unit();
    Expr fallback = parameter.fallback();
    String type =
        unit == null ? "" : parameter.list() ? ": [" + unit.text() + "]" : ": " + unit.text();
    return parameter.name().name()
        + type
        + (fallback == null ? "" : " = " + fallback.span().text());
  }
}
