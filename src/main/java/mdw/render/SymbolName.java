package mdw.render;

import org.jspecify.annotations.Nullable;

/**
 * A name split for printing, with its Greek letters spelt in Greek. The order in print is the base,
 * the subscript, then the primes.
 *
 * @param owner the record that the name is a field of: {@code key} in {@code key.b}
 * @param italic whether the base is one letter, perhaps with digits; words are set upright
 * @param index the name's own part of the subscript, or empty; {@code d_c_req} has "c,req"
 */
public record SymbolName(
    @Nullable SymbolName owner, String base, boolean italic, String index, int primes) {
  private static final String CALCULATED = ".calculated";

  public static SymbolName of(String name) {
    if (name.endsWith(CALCULATED)) {
      return of(name.substring(0, name.length() - CALCULATED.length()) + "_calculated");
    }
    int dot = name.endsWith(".") || name.contains(" ") ? -1 : name.lastIndexOf('.');
    SymbolName owner = dot > 0 ? of(name.substring(0, dot)) : null;
    String marked = Printable.line(dot > 0 ? name.substring(dot + 1) : name);
    String bare = marked.replace("'", "");
    int primes = marked.length() - bare.length();
    if (bare.startsWith("_") || bare.endsWith("_") || bare.contains("__")) {
      return new SymbolName(owner, bare, false, "", primes);
    }
    String[] words = bare.split("_", -1);
    String base = lettered(words[0]);
    boolean italic = isLetter(base.substring(0, digitsStart(base)));
    int next = 1;
    if (base.equals("Δ") && words.length > 1 && isLetter(lettered(words[1]))) {
      base += lettered(words[next++]);
    }
    StringBuilder subscript = new StringBuilder();
    for (int i = next; i < words.length; i++) {
      subscript.append(i > next ? "," : "").append(lettered(words[i]));
    }
    return new SymbolName(owner, base, italic, subscript.toString(), primes);
  }

  /** The index and then the owners, the nearest first: {@code c.key.b_1} has "1,key,c". */
  public String subscript() {
    return owner == null
        ? index
        : joined(index, joined(owner.base + "′".repeat(owner.primes), owner.subscript()));
  }

  /** A subscript of one letter is set in italics, like a base. */
  public boolean italicSubscript() {
    return isLetter(subscript());
  }

  /** On one line: {@code T₁}, {@code σ_b}, {@code S_e′}, {@code R_A,vertical}. */
  public String text() {
    StringBuilder out = new StringBuilder(base);
    if (owner == null && digitsStart(index) == 0) {
      for (int i = 0; i < index.length(); i++) {
        out.append((char) ('₀' + index.charAt(i) - '0'));
      }
    } else {
      String lowered = index.replace(',', '_');
      for (SymbolName next = owner; next != null; next = next.owner) {
        lowered =
            joined(
                lowered,
                new SymbolName(null, next.base, next.italic, next.index, next.primes).text());
      }
      out.append('_').append(lowered);
    }
    return out.append("′".repeat(primes)).toString();
  }

  /** As {@link #text}, with a bar over the base. */
  public String barredText() {
    StringBuilder out = new StringBuilder();
    base.codePoints().forEach(c -> out.appendCodePoint(c).append('\u0304'));
    return out + text().substring(base.length());
  }

  private static String joined(String first, String second) {
    return first.isEmpty() || second.isEmpty() ? first + second : first + "," + second;
  }

  private static boolean isLetter(String word) {
    return word.length() == 1 && Character.isLetter(word.charAt(0));
  }

  private static int digitsStart(String word) {
    int start = word.length();
    while (start > 0 && word.charAt(start - 1) >= '0' && word.charAt(start - 1) <= '9') {
      start--;
    }
    return start;
  }

  private static String lettered(String word) {
    int digits = digitsStart(word);
    return digits < 2 ? word : greek(word.substring(0, digits)) + word.substring(digits);
  }

  private static String greek(String word) {
    return switch (word) {
      case "alpha" -> "α";
      case "beta" -> "β";
      case "gamma" -> "γ";
      case "delta" -> "δ";
      case "epsilon" -> "ε";
      case "zeta" -> "ζ";
      case "eta" -> "η";
      case "theta" -> "θ";
      case "iota" -> "ι";
      case "kappa" -> "κ";
      case "lambda" -> "λ";
      case "mu" -> "μ";
      case "nu" -> "ν";
      case "xi" -> "ξ";
      case "pi" -> "π";
      case "rho" -> "ρ";
      case "sigma" -> "σ";
      case "tau" -> "τ";
      case "upsilon" -> "υ";
      case "phi" -> "φ";
      case "chi" -> "χ";
      case "psi" -> "ψ";
      case "omega" -> "ω";
      case "Gamma" -> "Γ";
      case "Delta" -> "Δ";
      case "Theta" -> "Θ";
      case "Lambda" -> "Λ";
      case "Xi" -> "Ξ";
      case "Pi" -> "Π";
      case "Sigma" -> "Σ";
      case "Upsilon" -> "Υ";
      case "Phi" -> "Φ";
      case "Psi" -> "Ψ";
      case "Omega" -> "Ω";
      default -> word;
    };
  }
}
