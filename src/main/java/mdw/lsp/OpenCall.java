package mdw.lsp;

import java.util.ArrayList;
import java.util.List;
import mdw.doc.Entry;
import mdw.doc.FormulaEntry;
import mdw.doc.FunctionEntry;
import mdw.source.Source;
import mdw.source.Span;
import mdw.syntax.Names;
import mdw.syntax.Scan;
import mdw.syntax.Signatures;
import mdw.syntax.Statement;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.jspecify.annotations.Nullable;

/**
 * The call whose brackets hold the cursor. It is found from tokens, since it is seldom complete.
 *
 * @param position of the argument being typed, from 0
 * @param named the name before that argument's colon
 */
record OpenCall(Entry function, int position, @Nullable String named) {
  static @Nullable OpenCall at(Analysis sheet, LibraryView shelf, int offset) {
    String before = sheet.source().text().substring(0, offset);
    List<Scan.Token> tokens = Scan.tokens(Source.of("", before));
    int depth = 0;
    int position = 0;
    String named = null;
    int after = offset;
    for (int i = tokens.size() - 1; i > 0; i--) {
      Span token = tokens.get(i).span();
      String sign = token.text();
      if (before.substring(token.end(), after).contains("\n")
          && depth == 0
          && !"(,[+-*/^:".contains(sign)) {
        return null;
      }
      after = token.start();
      Scan.Token previous = tokens.get(i - 1);
      if (sign.equals(")") || sign.equals("]")) {
        depth++;
      } else if (depth > 0) {
        depth -= sign.equals("(") || sign.equals("[") ? 1 : 0;
      } else if (sign.equals(",")) {
        position++;
      } else if (sign.equals(":") && position == 0) {
        named = Names.canonical(previous.span().text());
      } else if (sign.equals("(") && previous.kind() == Scan.Kind.NAME) {
        boolean defining = i > 1 && tokens.get(i - 2).span().text().equals("def");
        Entry function =
            defining ? null : function(Names.canonical(previous.span().text()), sheet, shelf);
        return function == null ? null : new OpenCall(function, position, named);
      } else if (sign.equals("(") || sign.equals("[")) {
        position = 0;
        named = null;
      }
    }
    return null;
  }

  /** What a call of the name means, once any {@code use} that it needs is there. */
  static @Nullable Entry function(String name, Analysis sheet, LibraryView shelf) {
    Declaration own = sheet.declared().find(name, true, null);
    if (own == null) {
      return shelf.entry(name, false);
    }
    return own.statement() instanceof Statement.Def def ? new FormulaEntry("", def) : null;
  }

  /** Those that can be passed by name. */
  List<Statement.Parameter> parameters() {
    return function instanceof FormulaEntry formula ? formula.definition().parameters() : List.of();
  }

  static String signature(Entry function) {
    return function instanceof FormulaEntry formula
        ? Signatures.of(formula.definition())
        : ((FunctionEntry) function).signature();
  }

  /** A description is light Markdown, which also reads well as it stands. */
  static Either<String, MarkupContent> documentation(Entry entry, boolean markdown) {
    return markdown
        ? Either.forRight(new MarkupContent(MarkupKind.MARKDOWN, entry.description()))
        : Either.forLeft(entry.description());
  }

  SignatureHelp help(Abilities editor) {
    String label = signature(function);
    int at = label.indexOf('(') + 1;
    List<String> pieces =
        function instanceof FormulaEntry
            ? parameters().stream().map(Signatures::of).toList()
            : List.of(label.substring(at, label.length() - 1).split(", ", -1));
    List<ParameterInformation> shown = new ArrayList<>();
    int active = label.endsWith("...)") ? Math.min(position, pieces.size() - 1) : position;
    for (int i = 0; i < pieces.size(); i++) {
      ParameterInformation parameter = new ParameterInformation(pieces.get(i));
      if (editor.findsParametersByOffset()) {
        parameter.setLabel(Tuple.two(at, at + pieces.get(i).length()));
      }
      at += pieces.get(i).length() + ", ".length();
      if (i < parameters().size()) {
        parameter.setDocumentation(parameters().get(i).label());
        active = parameters().get(i).name().name().equals(named) ? i : active;
      }
      shown.add(parameter);
    }
    SignatureInformation signature = new SignatureInformation(label);
    signature.setDocumentation(documentation(function, editor.markdownInSignatures()));
    signature.setParameters(shown);
    return new SignatureHelp(List.of(signature), 0, active);
  }
}
