package mdw.render.latex;

import org.jspecify.annotations.Nullable;

/** Signs and letters beyond ASCII that TeX's own fonts hold. */
final class LatexGlyphs {
  private LatexGlyphs() {}

  static @Nullable String math(int c) {
    return switch (c) {
      case '°' -> "^\\circ";
      case '′' -> "'";
      case '″' -> "''";
      case '⁻' -> "^-";
      case '−' -> "-";
      case '·', '⋅' -> "\\cdot";
      case '×' -> "\\times";
      case '÷' -> "\\div";
      case '±' -> "\\pm";
      case '∓' -> "\\mp";
      case '≤' -> "\\le";
      case '≥' -> "\\ge";
      case '≠' -> "\\ne";
      case '≈' -> "\\approx";
      case '≡' -> "\\equiv";
      case '∝' -> "\\propto";
      case '∞' -> "\\infty";
      case '√' -> "\\surd";
      case '∛' -> "\\sqrt[3]{}";
      case '∫' -> "\\int";
      case '∑' -> "\\sum";
      case '⟨' -> "\\langle";
      case '⟩' -> "\\rangle";
      case '⌈' -> "\\lceil";
      case '⌉' -> "\\rceil";
      case '⌊' -> "\\lfloor";
      case '⌋' -> "\\rfloor";
      case '∂' -> "\\partial";
      case '∆' -> "\\Delta";
      case '∴' -> "\\therefore";
      case '∠' -> "\\angle";
      case '⊥' -> "\\perp";
      case '→' -> "\\rightarrow";
      case '←' -> "\\leftarrow";
      case '↔' -> "\\leftrightarrow";
      case '⇒' -> "\\Rightarrow";
      case '◄' -> "\\blacktriangleleft";
      case '•' -> "\\bullet";
      case '✓' -> "\\checkmark";
      case '⌀', '∅' -> "\\varnothing";
      case 'µ' -> "\\mu";
      case 'ϕ' -> "\\phi";
      case 'ϵ' -> "\\epsilon";
      case 'ϑ' -> "\\vartheta";
      case 'ς' -> "\\varsigma";
      case 'ο' -> "o";
      case '½' -> "\\tfrac12";
      case '¼' -> "\\tfrac14";
      case '¾' -> "\\tfrac34";
      default -> null;
    };
  }

  static @Nullable String text(int c) {
    return switch (c) {
      case 0xA0 -> "~";
      case 0xAD -> "\\-";
      case 0x2009, 0x202F -> "\\,";
      case 0x200B, 0x200D, 0xFE0F, 0xFEFF -> "";
      case '‐', '‑' -> "-";
      case '–' -> "{--}";
      case '—' -> "{---}";
      case '‘' -> "{`}";
      case '’' -> "{'}";
      case '“' -> "{``}";
      case '”' -> "{''}";
      case '…' -> "\\ldots{}";
      case '¡' -> "\\textexclamdown{}";
      case '¿' -> "\\textquestiondown{}";
      case 'ß' -> "\\ss{}";
      case 'æ' -> "\\ae{}";
      case 'Æ' -> "\\AE{}";
      case 'œ' -> "\\oe{}";
      case 'Œ' -> "\\OE{}";
      case 'ø' -> "\\o{}";
      case 'Ø' -> "\\O{}";
      case 'ł' -> "\\l{}";
      case 'Ł' -> "\\L{}";
      case 'ı' -> "\\i{}";
      case '§' -> "\\S{}";
      case '†' -> "\\dag{}";
      case '£' -> "\\pounds{}";
      case '€' -> "\\texteuro{}";
      case '©' -> "\\textcopyright{}";
      case '®' -> "\\textregistered{}";
      case '™' -> "\\texttrademark{}";
      case '‰' -> "\\textperthousand{}";
      case '«' -> "\\mdwlatin{\\guillemotleft}";
      case '»' -> "\\mdwlatin{\\guillemotright}";
      case '„' -> "\\mdwlatin{\\quotedblbase}";
      case 'ð' -> "\\mdwlatin{\\dh}";
      case 'Ð', 'Đ' -> "\\mdwlatin{\\DH}";
      case 'đ' -> "\\mdwlatin{\\dj}";
      case 'þ' -> "\\mdwlatin{\\th}";
      case 'Þ' -> "\\mdwlatin{\\TH}";
      default -> null;
    };
  }
}
