package mdw.lsp;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import mdw.doc.Article;
import mdw.doc.Entry;
import mdw.doc.FormulaEntry;
import mdw.doc.LibraryContents;
import mdw.doc.UnitArticles;
import mdw.library.FoldedBrackets;
import mdw.program.Variable;
import mdw.render.DisplayWidth;
import mdw.render.SymbolName;
import mdw.render.Unicode;
import mdw.source.Span;
import mdw.syntax.Scan;
import mdw.syntax.Signatures;
import mdw.syntax.Statement;
import mdw.working.document.Ledger;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.jspecify.annotations.Nullable;

/** A variable's working, or the documentation of a formula, table, module or unit. */
final class Hovers {
  private final Analysis sheet;
  private final LibraryView shelf;
  private final boolean markdown;

  Hovers(Analysis sheet, LibraryView shelf, boolean markdown) {
    this.sheet = sheet;
    this.shelf = shelf;
    this.markdown = markdown;
  }

  @Nullable Hover at(int offset) {
    Mention mention = sheet.mentions().at(offset);
    if (mention != null) {
      return hover(mention.use(), explain(mention));
    }
    for (Scan.Token token : Scan.tokens(sheet.source())) {
      Span word = token.span();
      if (Positions.touches(word, offset) && token.kind() == Scan.Kind.UNIT) {
        Article unit = UnitArticles.of(word.text());
        return hover(word, unit == null ? null : shown(unit));
      }
      if (Positions.touches(word, offset) && token.kind() == Scan.Kind.NAME) {
        Entry entry = shelf.entry(word.text(), !isCalled(word));
        return hover(word, entry == null ? null : shown(entry.article()));
      }
    }
    return null;
  }

  private @Nullable Hover hover(Span word, @Nullable String content) {
    String kind = markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT;
    return content == null
        ? null
        : new Hover(new MarkupContent(kind, content), Positions.range(word));
  }

  private String shown(Article article) {
    return markdown ? article.markdown() : article.text();
  }

  private String verbatim(String text) {
    return markdown ? Article.fenced(text) : text;
  }

  private static boolean isCalled(Span word) {
    return word.source().text().substring(word.end()).stripLeading().startsWith("(");
  }

  private @Nullable String explain(Mention mention) {
    Span definition = mention.definition();
    boolean inLibrary = LibraryView.isLibrary(definition.source());
    if (definition.start() == definition.end()) {
      LibraryContents.Chapter module = inLibrary ? shelf.contents().module(mention.name()) : null;
      return module == null ? null : shown(module.overview());
    }
    String field = fieldValue(mention);
    if (field != null) {
      return verbatim(field);
    }
    Declaration declaration = sheet.declared().at(definition);
    if (declaration != null) {
      return explain(declaration);
    }
    Entry entry = inLibrary ? shelf.entry(mention.name(), !isCalled(mention.use())) : null;
    if (entry != null) {
      return shown(entry.article());
    }
    String line =
        inLibrary
            ? FoldedBrackets.lineOf(definition)
            : definition.source().lineText(definition.line());
    return verbatim(line.strip());
  }

  /** Such as {@code key.b = 14 mm}, where {@code key} is a variable of the sheet. */
  private @Nullable String fieldValue(Mention field) {
    int dot = field.use().start() - 1;
    Mention record = sheet.source().text().startsWith(".", dot) ? sheet.mentions().at(dot) : null;
    Declaration declaration = record == null ? null : sheet.declared().at(record.definition());
    if (declaration == null || declaration.owner() != null) {
      return null;
    }
    String name = declaration.name().name() + "." + field.name();
    return sheet.results().value(name) == null ? null : String.join("\n", working(name));
  }

  private String explain(Declaration declaration) {
    String name = declaration.name().name();
    List<String> lines = new ArrayList<>();
    if (declaration.statement() instanceof Statement.Def def) {
      if (declaration.isFormula()) {
        return shown(new FormulaEntry("", def).article());
      }
      def.parameters().stream()
          .filter(parameter -> parameter.name().equals(declaration.name()))
          .forEach(parameter -> lines.add(Signatures.of(parameter)));
    } else if (declaration.owner() == null && declaration.sort() != Declaration.Sort.TABLE) {
      Variable variable = Results.variables(sheet.program().actions()).get(name);
      if (variable != null && variable.span().equals(declaration.name().span())) {
        lines.addAll(working(name));
        sheet.results().members(variable).forEach(member -> lines.add(name + "." + member));
      }
    }
    if (lines.isEmpty()) {
      return verbatim(declaration.statement().span().text());
    }
    if (declaration.label() != null) {
      lines.add(0, declaration.label());
    }
    return verbatim(String.join("\n", lines));
  }

  private List<String> working(String name) {
    List<String> lines = new ArrayList<>();
    Ledger.Step step = sheet.results().step(name);
    if (step != null) {
      step.where().forEach(inner -> lines.addAll(equalities(inner.name(), inner, null)));
    }
    lines.addAll(equalities(name, step, sheet.results().value(name)));
    return lines;
  }

  private static List<String> equalities(
      String name, Ledger.@Nullable Step step, @Nullable String value) {
    String symbol = name.contains(".") ? name : SymbolName.of(name).text();
    Set<String> sides = new LinkedHashSet<>();
    if (step != null) {
      sides.add(Unicode.of(step.formula()));
      sides.add(Unicode.of(step.substituted()));
    }
    if (value != null) {
      sides.add(value);
    }
    sides.remove(symbol);
    List<String> lines = new ArrayList<>();
    for (String side : sides) {
      lines.add((lines.isEmpty() ? symbol : " ".repeat(DisplayWidth.of(symbol))) + " = " + side);
    }
    return lines;
  }
}
