package mdw.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import mdw.doc.Entry;
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.source.Span;
import mdw.syntax.Expr;
import mdw.syntax.Names;
import mdw.syntax.Parser;
import mdw.syntax.Scan;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/**
 * Renames a name everywhere, after checking the renamed worksheets to see that they mean the same.
 */
final class Renaming {
  private final Analysis current;
  private final Buffers buffers;
  private final LibraryView shelf;
  private final Mention subject;

  Renaming(Analysis current, int offset, Buffers buffers, LibraryView shelf) {
    this.current = current;
    this.buffers = buffers;
    this.shelf = shelf;
    Mention mention = current.mentions().at(offset);
    if (mention == null) {
      throw ServerThread.refusal("there is no name of your own here to rename");
    }
    Source home = mention.definition().source();
    Path file = home.path();
    if (LibraryView.isLibrary(home) || (file != null && shelf.holds(file))) {
      throw ServerThread.refusal(
          "`" + mention.name() + "` belongs to the library, and cannot be renamed");
    }
    if (home.name().toLowerCase(Locale.ROOT).endsWith(".csv")
        || home.cells() != null
        || !Names.canonical(mention.definition().text()).equals(mention.name())) {
      throw ServerThread.refusal("only a name that a worksheet defines can be renamed");
    }
    subject = mention;
  }

  Range range() {
    return Positions.range(subject.use());
  }

  WorkspaceEdit to(String typed) {
    requireFree(typed);
    Usages usages = Usages.of(subject, current, buffers);
    Map<Path, Buffer> renamed = new HashMap<>();
    Map<String, List<TextEdit>> edits = new LinkedHashMap<>();
    for (Analysis sheet : usages.sheets()) {
      requireAllFound(sheet);
      List<Span> spans = usages.in(sheet);
      if (!spans.isEmpty()) {
        edits.put(
            sheet.buffer().uri(),
            spans.stream().map(span -> Edits.edit(sheet, span, typed)).toList());
      }
      Path path = sheet.buffer().path();
      if (path != null) {
        renamed.put(path, rewritten(sheet, spans, typed));
      }
    }
    for (Analysis sheet : usages.sheets()) {
      requireSameMeaning(
          sheet, buffers.trial(rewritten(sheet, usages.in(sheet), typed), renamed), typed);
    }
    return new WorkspaceEdit(edits);
  }

  private void requireFree(String typed) {
    Expr parsed = Parser.expression(Source.of("", typed), 0, typed.length(), new Problems());
    if (!(parsed instanceof Expr.Name name) || !name.span().text().equals(typed)) {
      throw ServerThread.refusal("`" + typed + "` cannot be a name");
    }
    Declaration declaration = current.declared().at(subject.definition());
    Entry taken = declaration == null ? null : shelf.entry(name.name(), !declaration.isFormula());
    if (taken != null && !name.name().equals(subject.name())) {
      String owner =
          taken.module().isEmpty()
              ? "a built-in function"
              : "a name in the library's `" + taken.module() + "`";
      throw ServerThread.refusal("`" + typed + "` is " + owner + "; choose another");
    }
  }

  /** The checker may pass over a faulty statement, and the name in it would be left behind. */
  private void requireAllFound(Analysis sheet) {
    if (sheet.diagnostics().stream().noneMatch(Problem::isError)) {
      return;
    }
    for (Scan.Token token : Scan.tokens(sheet.source())) {
      Span word = token.span();
      if (token.kind() == Scan.Kind.NAME
          && Names.canonical(word.text()).equals(subject.name())
          && sheet.mentions().at(word.start()) == null) {
        throw ServerThread.refusal(
            "mend the errors first: they hide what `" + word.text() + "` means " + place(word));
      }
    }
  }

  private static Buffer rewritten(Analysis sheet, List<Span> spans, String typed) {
    String old = sheet.source().text();
    StringBuilder text = new StringBuilder();
    int at = 0;
    for (Span span : spans) {
      text.append(old, at, span.start()).append(typed);
      at = span.end();
    }
    return new Buffer(
        sheet.buffer().uri(),
        sheet.buffer().path(),
        null,
        text.append(old, at, old.length()).toString());
  }

  private static void requireSameMeaning(Analysis before, Analysis after, String typed) {
    Set<String> known =
        before.diagnostics().stream().map(Renaming::key).collect(Collectors.toSet());
    for (Problem found : after.diagnostics()) {
      if (!known.contains(key(found))) {
        throw ServerThread.refusal(
            "`" + typed + "` would clash " + place(found.span()) + ": " + found.message());
      }
    }
    List<Mention> old = evaluated(before);
    List<Mention> now = evaluated(after);
    List<String> oldBindings = bindings(old);
    List<String> newBindings = bindings(now);
    for (int i = 0; i < Math.max(old.size(), now.size()); i++) {
      if (i >= old.size() || i >= now.size() || !oldBindings.get(i).equals(newBindings.get(i))) {
        Span changed = (i < now.size() ? now : old).get(i).use();
        throw ServerThread.refusal(
            "`" + typed + "` would change what a name means " + place(changed));
      }
    }
  }

  private static List<Mention> evaluated(Analysis sheet) {
    return sheet.mentions().all().stream().filter(mention -> !mention.typeset()).toList();
  }

  /**
   * What each mention leads to, in terms that a rename leaves alone: lines, and order of first use.
   */
  private static List<String> bindings(List<Mention> mentions) {
    Map<Span, Integer> order = new HashMap<>();
    List<String> bindings = new ArrayList<>();
    for (Mention mention : mentions) {
      order.putIfAbsent(mention.definition(), order.size());
      bindings.add(
          mention.use().line()
              + " "
              + key(mention.definition())
              + " "
              + order.get(mention.definition()));
    }
    return bindings;
  }

  private static String key(Problem diagnostic) {
    return diagnostic.code() + " " + key(diagnostic.span());
  }

  private static String key(Span span) {
    return Positions.file(span.source()) + ":" + span.line();
  }

  private static String place(Span span) {
    Path file = span.source().path();
    return "on line " + span.line() + (file == null ? "" : " of " + file.getFileName());
  }
}
