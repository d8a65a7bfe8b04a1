package mdw.lsp;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mdw.program.Program;
import mdw.source.Source;
import mdw.source.Span;
import mdw.syntax.Names;
import mdw.syntax.Scan;
import mdw.syntax.Statement;
import org.jspecify.annotations.Nullable;

/** Every name in one worksheet whose definition is known. */
final class Mentions {
  private static final String LEAD = "x = ";

  private final Analysis sheet;
  private final TreeMap<Integer, Mention> byStart = new TreeMap<>();

  Mentions(Analysis sheet) {
    this.sheet = sheet;
    for (Declaration declaration : sheet.declared().all()) {
      add(declaration.name().span(), declaration.name().span(), false);
    }
    sheet.declared().files().forEach(file -> add(file.use(), file.definition(), false));
    for (Program.Reference reference : sheet.program().references()) {
      Span use = withoutDot(reference.use());
      Span definition = narrowed(reference.definition(), use);
      add(use, definition, false);
      if (Names.canonical(definition.text()).equals(Names.canonical(use.text()))) {
        add(definition, definition, false);
      }
    }
    addProse(sheet.statements(), null);
  }

  private void add(Span use, Span definition, boolean typeset) {
    if (sheet.holds(use) && use.end() > use.start()) {
      byStart.putIfAbsent(use.start(), new Mention(use, definition, typeset));
    }
  }

  private static Span withoutDot(Span use) {
    return use.text().startsWith(".") ? new Span(use.source(), use.start() + 1, use.end()) : use;
  }

  /** The heading of a column also holds its unit. */
  private static Span narrowed(Span definition, Span use) {
    String head = definition.text().split("[\\s\\[]", 2)[0];
    return Names.canonical(head).equals(Names.canonical(use.text()))
        ? new Span(definition.source(), definition.start(), definition.start() + head.length())
        : definition;
  }

  private void addProse(List<Statement> statements, Statement.@Nullable Def owner) {
    for (Statement statement : statements) {
      if (statement instanceof Statement.Def def) {
        addProse(def.body(), def);
      } else if (statement instanceof Statement.Prose prose) {
        for (Statement.Fragment fragment : prose.fragments()) {
          if (fragment instanceof Statement.Typeset typeset) {
            addUnchecked(typeset.formula().span(), owner);
          } else if (fragment instanceof Statement.Inserted inserted && owner != null) {
            // The checker passes over a formula's description.
            addUnchecked(inserted.value().span(), owner);
          }
        }
      }
    }
  }

  private void addUnchecked(Span formula, Statement.@Nullable Def owner) {
    List<Scan.Token> tokens = Scan.tokens(Source.of("", LEAD + formula.text()));
    int shift = formula.start() - LEAD.length();
    for (int i = 2; i < tokens.size(); i++) {
      Span word = tokens.get(i).span();
      String next = i + 1 < tokens.size() ? tokens.get(i + 1).span().text() : "";
      if (tokens.get(i).kind() == Scan.Kind.NAME
          && !tokens.get(i - 1).span().text().equals(".")
          && !next.equals(":")) {
        Declaration found =
            sheet.declared().find(Names.canonical(word.text()), next.equals("("), owner);
        if (found != null) {
          add(
              new Span(formula.source(), word.start() + shift, word.end() + shift),
              found.name().span(),
              true);
        }
      }
    }
  }

  /** In the order of the text. */
  Collection<Mention> all() {
    return byStart.values();
  }

  @Nullable Mention at(int offset) {
    Map.Entry<Integer, Mention> before = byStart.floorEntry(offset);
    return before != null && Positions.touches(before.getValue().use(), offset)
        ? before.getValue()
        : null;
  }
}
