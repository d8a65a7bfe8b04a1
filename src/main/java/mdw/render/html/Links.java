package mdw.render.html;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mdw.render.Unicode;
import mdw.render.Xml;
import mdw.render.layout.Atom;
import mdw.render.layout.Atoms;
import mdw.working.notation.Notation;
import org.jspecify.annotations.Nullable;

/** The anchors of one document, and the tips that tell a symbol's value and label. */
final class Links {
  private final String prefix;
  private final Set<String> placed = new HashSet<>();
  private final Map<String, String> tipIds = new HashMap<>();
  private final Map<String, Atom.Linked> tipped = new LinkedHashMap<>();

  /** The prefix keeps the documents of one page apart. */
  Links(String prefix) {
    this.prefix = prefix;
  }

  /** The attribute for the place where an anchor is first met; else nothing. */
  String id(@Nullable String anchor) {
    return anchor != null && placed.add(anchor) ? " id=\"" + target(anchor) + "\"" : "";
  }

  /** The attributes that tie a symbol to its tip. */
  String attributes(Atom.Linked symbol) {
    Notation.Definition definition = symbol.definition();
    String name = symbol.symbol().name();
    // The fields of a record share an anchor.
    String key = definition.anchor() + " " + name + " " + Unicode.of(definition.value());
    String id = tipIds.get(key);
    if (id == null) {
      id = prefix + "_" + tipIds.size();
      tipIds.put(key, id);
      tipped.put(id, symbol);
    }
    return " tabindex=\"0\" aria-describedby=\"" + id + "\"";
  }

  private void tip(String id, String name, Notation.Definition definition, StringBuilder tips) {
    tips.append("<div class=\"tip\" role=\"tooltip\" hidden=\"\" id=\"").append(id);
    // The working leaves some definitions out, such as an empty list; their tips lead nowhere.
    if (placed.contains(definition.anchor())) {
      tips.append("\" data-target=\"").append(target(definition.anchor()));
    }
    tips.append("\">");
    List<Notation> sides = List.of(new Notation.Symbol(name, null), definition.value());
    new MathMl(tips, null)
        .inline(Atoms.of(new Notation.Chain(sides, List.of(Notation.Sign.EQUAL))));
    String label = definition.label();
    tips.append(label == null ? "" : "<p>" + Xml.escape(label) + "</p>").append("</div>\n");
  }

  /** To be asked for last, when all anchors are placed. */
  String tips() {
    StringBuilder tips = new StringBuilder();
    tipped.forEach((id, symbol) -> tip(id, symbol.symbol().name(), symbol.definition(), tips));
    return tips.toString();
  }

  private String target(String anchor) {
    return prefix + "-" + Xml.escape(anchor);
  }
}
