package mdw.syntax;

import java.util.function.Predicate;
import mdw.source.Problems;
import mdw.source.Span;
import mdw.units.FirstUnits;
import org.jspecify.annotations.Nullable;

/**
 * Takes apart a quantity such as {@code 100 MPa*A}, whose unit runs on into a variable. The parser
 * cannot, since it knows no variables.
 *
 * @param quantity the part before the first factor that holds a variable
 * @param sign the operator after it
 */
public record VariablesInUnits(Expr.WithUnit quantity, Span sign) {
  /** Null if the whole is a unit. */
  public static @Nullable VariablesInUnits find(Expr.WithUnit whole, Predicate<String> isVariable) {
    String text = whole.unit().text();
    int depth = 0;
    int sign = -1;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth == 0 && (c == '*' || c == '/' || c == '·')) {
        sign = at;
      } else if (sign >= 0 && Character.isLetter(c)) {
        int start = at;
        while (at + 1 < text.length() && isNamePart(text.charAt(at + 1))) {
          at++;
        }
        String word = text.substring(start, at + 1);
        if (!FirstUnits.has(word)
            && "°.".indexOf(text.charAt(start - 1)) < 0
            && isVariable.test(Names.canonical(word))
            && !opensUnit(text.substring(start))) {
          return cutAt(whole, sign);
        }
      }
    }
    return null;
  }

  /** A spelling such as r.p.m. opens with what could be a variable. */
  private static boolean opensUnit(String rest) {
    return FirstUnits.has(rest.split("[*/·^)⁻²³]", 2)[0]);
  }

  private static boolean isNamePart(char c) {
    return Character.isUnicodeIdentifierPart(c) || (c >= '₀' && c <= '₉') || "'’′″".indexOf(c) >= 0;
  }

  private static VariablesInUnits cutAt(Expr.WithUnit whole, int sign) {
    Span typed = whole.unit().span();
    String head = whole.unit().text().substring(0, sign);
    // The plain text is longer than the typed one where it spells out ℃.
    int length = sign;
    while (!UnitRun.plain(typed.text().substring(0, Math.min(length, typed.text().length())))
        .equals(head)) {
      length--;
    }
    Span unit = new Span(typed.source(), typed.start(), typed.start() + length);
    return new VariablesInUnits(
        new Expr.WithUnit(whole.span().to(unit), whole.operand(), new UnitText(unit, head)),
        new Span(typed.source(), unit.end(), unit.end() + 1));
  }

  /**
   * The product as if it had been typed with spaces; null after an error.
   *
   * @param head what stands before the sign: the quantity, or a product that ends in it
   * @param end where the last factor ends
   */
  public @Nullable Expr product(Expr head, int end, Problems out) {
    Expr rest = Parser.expression(sign.source(), sign.end(), end, out);
    return rest == null ? null : joined(head, rest);
  }

  private Expr joined(Expr head, Expr rest) {
    Span span = head.span().to(rest.span());
    if (rest instanceof Expr.Binary product && product.operator().isMultiplicative()) {
      return new Expr.Binary(
          span,
          product.operator(),
          product.operatorSpan(),
          joined(head, product.left()),
          product.right());
    }
    boolean divides = UnitRun.plain(sign.text()).equals("/");
    return new Expr.Binary(span, divides ? Operator.DIVIDE : Operator.MULTIPLY, sign, head, rest);
  }
}
