package mdw.lsp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdw.doc.Entry;
import mdw.doc.TableEntry;
import mdw.source.Source;
import mdw.source.Span;
import mdw.syntax.Signatures;
import mdw.syntax.Statement;
import mdw.units.NamedUnit;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/**
 * What may be typed at a place, told from the text before it. The editor filters by the word begun.
 */
final class Completions {
  private static final int LOOK_BACK = 400;
  private static final String NAME = "\\p{L}[\\p{L}\\p{N}_'’′]*";
  private static final Pattern BEGUN = Pattern.compile(NAME + "$");
  private static final Pattern DOTTED = Pattern.compile("(" + NAME + "(?:\\." + NAME + ")*)\\.$");
  private static final Pattern LOOKUP =
      Pattern.compile("(?s).*\\blookup\\s+(?:all\\s+)?(" + NAME + ")");
  private static final Pattern BEFORE_UNIT =
      Pattern.compile(
          "(?:(?<![\\p{L}\\p{N}_])\\d[\\d.]*(?:[eE][-+]?\\d+)? *|[)\\]] +|-> *|\\p{L}\\w*'*\\[|^\\s*def .*: *\\[?)"
              + "(?:\\p{L}+(?:\\^-?\\d+)?[*/·]\\(?)*$");
  private static final Pattern LOCAL = Pattern.compile("[(,\\n] *(" + NAME + ") *(?=[:,)=])");
  private static final Pattern UNINDENTED = Pattern.compile("\\n\\S");
  private static final Pattern CLOSED_TEXT = Pattern.compile("[\"“](?:\\\\\"|[^\"”])*[\"”]");
  private static final String STATEMENTS =
      "use set given assume solve check answer expect erratum def table plot require source example hide show caution reference end";
  private static final String AFTER_VALUE =
      "say marks and or then else where from to within against";
  private static final String SETTINGS =
      "digits units summary layout language project author checker revision date";

  private final Analysis sheet;
  private final LibraryView shelf;
  private final Abilities editor;
  private final int offset;
  private final Statement.@Nullable Def owner;
  private final String line;
  private final Span word;
  private final List<CompletionItem> items = new ArrayList<>();

  Completions(Analysis sheet, LibraryView shelf, Abilities editor, int offset) {
    this.sheet = sheet;
    this.shelf = shelf;
    this.editor = editor;
    this.offset = offset;
    this.owner = Declared.owner(sheet.statements(), offset);
    Source source = sheet.source();
    String typed = source.text().substring(source.lineStart(source.lineAt(offset)), offset);
    Matcher begun = BEGUN.matcher(tail(typed));
    int length = begun.find() ? begun.group().length() : 0;
    this.line = typed.substring(0, typed.length() - length);
    this.word = new Span(source, offset - length, offset);
  }

  private static String tail(String text) {
    return text.substring(Math.max(0, text.length() - LOOK_BACK));
  }

  List<CompletionItem> items() {
    String start = line.strip();
    if (!isCode(start)) {
      return items;
    }
    if (line.matches("\\s*use\\s+")) {
      shelf
          .contents()
          .modules()
          .forEach(module -> add(module.name(), CompletionItemKind.Module, module.title()));
    } else if (line.matches("\\s*set\\s+")) {
      keywords(SETTINGS);
    } else if (line.matches("\\s*set\\s+layout\\s+")) {
      keywords("compact stacked");
    } else if (line.matches("\\s*hide\\s+")) {
      keywords("given assume solve table");
    } else if (line.matches("\\s*(hide\\s+)?solve\\s+")) {
      keywords("least greatest");
    } else if (line.endsWith(".")) {
      fields();
    } else if (BEFORE_UNIT.matcher(tail(line)).find()) {
      NamedUnit.all().forEach(unit -> add(unit.name(), CompletionItemKind.Unit, unit.measures()));
      keywords(line.endsWith(" ") ? AFTER_VALUE : "");
    } else {
      keywords(
          start.isEmpty()
              ? STATEMENTS
              : start.endsWith("say") ? "up down nearest" : start.endsWith("lookup") ? "all" : "");
      names();
      keywords("if not lookup " + AFTER_VALUE);
    }
    return items;
  }

  private static boolean isCode(String start) {
    if (start.startsWith(">")) {
      return start.lastIndexOf('{') > start.lastIndexOf('}')
          || start.chars().filter(c -> c == '$').count() % 2 == 1;
    }
    if (start.startsWith("|")) {
      String cell = start.substring(start.lastIndexOf('|') + 1).strip();
      return cell.startsWith("{") && !cell.contains("}");
    }
    String code = CLOSED_TEXT.matcher(start).replaceAll("");
    return !start.startsWith("#") && Stream.of("//", "\"", "“").noneMatch(code::contains);
  }

  private void fields() {
    Matcher dotted = DOTTED.matcher(tail(line));
    Matcher lookup = LOOKUP.matcher(tail(sheet.source().text().substring(0, word.start())));
    boolean column = !line.matches(".*[\\d)]\\.");
    String target =
        dotted.find() ? dotted.group(1) : column && lookup.lookingAt() ? lookup.group(1) : null;
    if (target != null) {
      new Fields(sheet, shelf, owner)
          .of(target)
          .forEach((name, detail) -> add(name, CompletionItemKind.Field, detail));
    }
  }

  /** A {@code def} that does not parse yet has no tree, so its names are read from its text. */
  private void namesOfUnfinishedFormula() {
    Statement last = null;
    for (Statement statement : sheet.statements()) {
      last = statement.span().start() < offset ? statement : last;
    }
    if (last instanceof Statement.Broken broken && broken.function() != null) {
      String typed = sheet.source().text().substring(broken.span().start(), word.start());
      if (!UNINDENTED.matcher(typed).find()) {
        LOCAL
            .matcher(typed)
            .results()
            .map(found -> found.group(1))
            .distinct()
            .forEach(name -> add(name, CompletionItemKind.Variable, ""));
      }
    }
  }

  private void names() {
    namesOfUnfinishedFormula();
    for (Declaration own : sheet.declared().visible(offset, owner)) {
      String typed = own.name().span().text();
      CompletionItem item = add(typed, kind(own), detail(own));
      if (word.text().chars().allMatch(c -> c < 128)) {
        item.setFilterText(own.name().name());
      }
    }
    OpenCall call =
        line.strip().endsWith("(") || line.strip().endsWith(",") || line.isBlank()
            ? OpenCall.at(sheet, shelf, offset)
            : null;
    for (Statement.Parameter parameter :
        call == null ? List.<Statement.Parameter>of() : call.parameters()) {
      add(
          parameter.name().name() + ": ",
          CompletionItemKind.Property,
          Objects.toString(parameter.label(), ""));
    }
    add("pi", CompletionItemKind.Constant, "3.14159…");
    library();
  }

  private static CompletionItemKind kind(Declaration own) {
    return switch (own.sort()) {
      case VARIABLE, PARAMETER -> CompletionItemKind.Variable;
      case TABLE -> CompletionItemKind.Struct;
      case FORMULA -> CompletionItemKind.Function;
    };
  }

  private String detail(Declaration own) {
    if (own.isFormula()) {
      return own.statement() instanceof Statement.Def def ? Signatures.of(def) : "";
    }
    String value = own.owner() == null ? sheet.results().value(own.name().name()) : null;
    return (Objects.toString(value, "") + "  " + Objects.toString(own.label(), "")).strip();
  }

  private void library() {
    Set<String> used = new HashSet<>(Set.of(""));
    Source source = sheet.source();
    int useLine = source.text().startsWith("#") ? 2 : 1;
    for (Statement statement : sheet.statements()) {
      if (statement instanceof Statement.UseModule use && use.span().line() < word.line()) {
        used.add(use.module().name());
        useLine = use.span().line() + 1;
      }
    }
    Span top = new Span(source, source.lineStart(useLine), source.lineStart(useLine));
    List<Entry> entries = new ArrayList<>(shelf.contents().entries());
    entries.sort(Comparator.comparing(entry -> !used.contains(entry.module())));
    for (Entry entry : entries) {
      boolean table = entry instanceof TableEntry;
      if (sheet.declared().find(entry.name(), !table, owner) != null) {
        continue;
      }
      CompletionItem item =
          table
              ? add(entry.name(), CompletionItemKind.Struct, "table of " + entry.module())
              : add(entry.name(), CompletionItemKind.Function, OpenCall.signature(entry));
      item.setDocumentation(OpenCall.documentation(entry, editor.markdownInCompletions()));
      if (!used.contains(entry.module()) && top.start() < word.start()) {
        item.setAdditionalTextEdits(
            List.of(Edits.edit(sheet, top, "use " + entry.module() + "\n")));
      }
    }
  }

  private void keywords(String words) {
    Stream.of(words.split(" ", -1))
        .filter(text -> !text.isEmpty())
        .forEach(text -> add(text, CompletionItemKind.Keyword, ""));
  }

  /** Items keep the order in which they are added. */
  private CompletionItem add(String text, CompletionItemKind kind, String detail) {
    CompletionItem item = new CompletionItem(text.strip());
    item.setKind(editor.known(kind));
    item.setDetail(detail);
    item.setSortText(Integer.toString(1_000_000 + items.size()));
    item.setTextEdit(Either.forLeft(new TextEdit(Positions.range(word), text)));
    items.add(item);
    return item;
  }
}
