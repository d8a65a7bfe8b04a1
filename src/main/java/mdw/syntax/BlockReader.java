package mdw.syntax;

import static mdw.syntax.generated.MdwLexer.ASSUME;
import static mdw.syntax.generated.MdwLexer.DEF;
import static mdw.syntax.generated.MdwLexer.END;
import static mdw.syntax.generated.MdwLexer.EQUAL;
import static mdw.syntax.generated.MdwLexer.FROM;
import static mdw.syntax.generated.MdwLexer.GIVEN;
import static mdw.syntax.generated.MdwLexer.HIDE;
import static mdw.syntax.generated.MdwLexer.NAME;
import static mdw.syntax.generated.MdwLexer.SOLVE;
import static mdw.syntax.generated.MdwLexer.TABLE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.source.Span;
import mdw.syntax.Statement.Role;
import org.jspecify.annotations.Nullable;

/** Puts the lines of a source together as statements and blocks. */
final class BlockReader {
  private enum Kind {
    SHEET,
    DEF,
    GIVEN,
    ASSUME,
    SYSTEM,
    TABLE,
    HIDE
  }

  /** What the lines of one block have given so far. */
  private static final class Body {
    final Kind kind;
    final int depth;

    /** Whether this is a {@code def}, or stands in one. */
    final boolean inDef;

    final List<Statement> statements = new ArrayList<>();
    final List<Expr> formulas = new ArrayList<>();
    final List<Span> rows = new ArrayList<>();
    @Nullable Span end;
    boolean spoilt;

    Body(Kind kind, @Nullable Body outer) {
      this.kind = kind;
      this.depth = outer == null ? 0 : outer.depth + 1;
      this.inDef = kind == Kind.DEF || (outer != null && outer.inDef);
    }
  }

  private static final int NO_LIMIT = Integer.MAX_VALUE;

  private final LineReader lines;
  private final LineParser parser = new LineParser();
  private final @Nullable Layout layout;

  /** Held back, since a block that lacks its end is read again. */
  private final List<Problem> errors = new ArrayList<>();

  BlockReader(Source source, int start, int end, @Nullable Layout layout) {
    this.lines = new LineReader(source, start, end);
    this.layout = layout;
  }

  List<Statement> read(Problems out) {
    Body sheet = new Body(Kind.SHEET, null);
    while (!lines.atEnd()) {
      try {
        line(sheet, NO_LIMIT);
      } catch (Allowance.Spent spent) {
        out.add(spent.diagnostic);
        return List.of();
      }
      for (Problem error : errors) {
        out.add(error);
      }
      errors.clear();
      parser.reportWarnings(out);
    }
    return List.copyOf(sheet.statements);
  }

  /** Reads one line; false if the block ends with it or, with no limit known, before it. */
  private boolean line(Body body, int limit) {
    char sign = lines.sign();
    if (sign == '\n' || sign == '/') {
      lines.take();
      return true;
    }
    boolean textFits = body.kind != Kind.SYSTEM && body.kind != Kind.TABLE;
    if (sign == '|' && body.kind == Kind.TABLE) {
      body.rows.add(text(body));
    } else if (sign == '|') {
      Span first = text(body);
      while (lines.sign() == '|') {
        text(body);
      }
      misplaced(
          body,
          first,
          "this row is in no table",
          "put `table name` above the rows and `end` below them");
    } else if (sign != '#' && sign != '>') {
      return code(body, limit);
    } else if (!textFits) {
      return foreign(body, text(body), limit);
    } else if (sign == '#') {
      body.statements.add(ProseScanner.heading(counted(text(body))));
    } else {
      List<Span> prose = new ArrayList<>();
      while (lines.sign() == '>') {
        prose.add(text(body));
      }
      counted(prose.get(0));
      body.statements.add(new ProseScanner(parser).read(prose));
    }
    return true;
  }

  private Span counted(Span statement) {
    parser.allowance.takeStatement(statement);
    return statement;
  }

  private Span text(Body body) {
    Span line = lines.take();
    if (layout != null) {
      layout.text(line, body.depth);
    }
    return line;
  }

  private boolean code(Body body, int limit) {
    int indent = lines.indent();
    Tokens raw = lines.statement(body.kind == Kind.SYSTEM);
    boolean formula = body.kind == Kind.SYSTEM && !LineReader.startsStatement(raw, 0);
    Tokens tokens = Words.place(raw, !formula);
    boolean closes = tokens.type(0) == END && tokens.type(1) != EQUAL;
    if (layout != null) {
      layout.code(tokens, closes ? body.depth - 1 : body.depth);
    }
    if (closes) {
      close(body, tokens);
      return false;
    }
    if (!formula) {
      boolean hidden = tokens.type(0) == HIDE && tokens.size() > 1;
      Tokens proper = hidden ? tokens.rest() : tokens;
      if (!fits(body, proper)) {
        return foreign(body, tokens.span(0), limit);
      }
      int before = body.statements.size();
      statement(body, proper, indent);
      if (hidden) {
        hide(body.statements.subList(before, body.statements.size()), false);
      }
      return true;
    }
    try {
      body.formulas.add(parser.formula(tokens));
    } catch (InputException e) {
      errors.add(e.diagnostic());
      body.spoilt = true;
    }
    return true;
  }

  private void hide(List<Statement> statements, boolean inBlock) {
    for (int i = 0; i < statements.size(); i++) {
      statements.set(i, Hiding.hidden(statements.get(i), inBlock, errors));
    }
  }

  private void close(Body body, Tokens tokens) {
    body.end = tokens.span(0);
    if (body.kind == Kind.SHEET) {
      misplaced(body, tokens.span(0), "this `end` closes no block", "remove it");
    } else if (tokens.size() > 1) {
      misplaced(body, tokens.span(1), "`end` stands alone on its line", "remove what follows it");
    }
  }

  private static boolean fits(Body body, Tokens tokens) {
    int first = tokens.type(0);
    return switch (body.kind) {
      case SHEET -> true;
      case DEF -> first != DEF;
      case HIDE -> first != HIDE && !(first == DEF && body.inDef);
      case GIVEN, ASSUME ->
          (first == GIVEN || first == ASSUME) ? tokens.size() > 1 : !Tokens.isStatementWord(first);
      case SYSTEM, TABLE -> false;
    };
  }

  /** A line that this block cannot hold: most often the block has lost its end. */
  private boolean foreign(Body body, Span place, int limit) {
    if (limit == NO_LIMIT) {
      return false;
    }
    String message =
        switch (body.kind) {
          case SYSTEM -> "a `solve` block holds only equations and conditions";
          case TABLE -> "a table holds only rows, which start with `|`";
          case DEF -> "a `def` cannot hold another";
          case HIDE -> "a `hide` block cannot hold a `def` or another `hide` block";
          default -> "a block of data holds only lines such as `d = 20 mm`";
        };
    misplaced(
        body,
        place,
        message,
        body.kind == Kind.TABLE
            ? "move this line out of the block; `source` and `reference` go on the table's first line"
            : "move this line out of the block");
    return true;
  }

  private void misplaced(Body body, Span place, String message, String help) {
    errors.add(Problem.error("syntax", place, message).withHelp(help));
    body.spoilt = true;
  }

  private void statement(Body outer, Tokens tokens, int indent) {
    Kind opened = opened(tokens);
    if (opened == Kind.GIVEN || opened == Kind.ASSUME) {
      outer.statements.addAll(block(opened, outer, tokens, indent, true).statements);
      return;
    }
    if (opened == Kind.HIDE) {
      List<Statement> held = block(opened, outer, tokens, indent, true).statements;
      hide(held, true);
      outer.statements.addAll(held);
      return;
    }
    Statement head = null;
    try {
      Role role =
          outer.kind == Kind.GIVEN
              ? Role.GIVEN
              : outer.kind == Kind.ASSUME ? Role.ASSUMED : Role.STEP;
      head = parser.statement(tokens, role);
    } catch (InputException e) {
      errors.add(e.diagnostic());
    }
    if (opened != null) {
      Body body = block(opened, outer, tokens, indent, head != null);
      try {
        head =
            head == null || body.spoilt || body.end == null
                ? null
                : BlockStatements.fill(
                    head, body.end, body.statements, body.formulas, body.rows, parser);
      } catch (InputException e) {
        errors.add(e.diagnostic());
        head = null;
      }
    }
    outer.statements.add(head != null ? head : BlockStatements.broken(tokens));
  }

  private static @Nullable Kind opened(Tokens tokens) {
    return switch (tokens.type(0)) {
      case GIVEN -> tokens.size() == 1 ? Kind.GIVEN : null;
      case ASSUME -> tokens.size() == 1 ? Kind.ASSUME : null;
      case HIDE -> tokens.size() == 1 ? Kind.HIDE : null;
      case DEF -> tokens.holds(EQUAL) ? null : Kind.DEF;
      case SOLVE -> tokens.holds(FROM) || tokens.holds(EQUAL) ? null : Kind.SYSTEM;
      case TABLE -> tokens.holds(FROM) ? null : Kind.TABLE;
      default -> null;
    };
  }

  /** Where no {@code end} is found, indentation tells how far the block was meant to reach. */
  private Body block(Kind kind, Body outer, Tokens head, int indent, boolean headIsSound) {
    int start = lines.position();
    int errorsBefore = errors.size();
    Body body = body(kind, outer, NO_LIMIT);
    if (body.end != null) {
      return body;
    }
    errors.subList(errorsBefore, errors.size()).clear();
    lines.moveTo(start);
    int limit = lines.likelyEndOfBlock(indent);
    boolean alone =
        kind != Kind.GIVEN
            && kind != Kind.ASSUME
            && kind != Kind.HIDE
            && opensWithStranger(head, indent);
    body = body(kind, outer, limit);
    if (body.end == null && alone) {
      errors.subList(errorsBefore, errors.size()).clear();
      lines.moveTo(start);
      body = new Body(kind, outer);
    }
    if (body.end == null && headIsSound) {
      errors.add(BlockStatements.unclosed(head, lines.position()));
    }
    return body;
  }

  /**
   * Whether the next line is not indented and has none of the head's names, as below a half-typed
   * head.
   */
  private boolean opensWithStranger(Tokens head, int indent) {
    if (lines.atEnd() || lines.indent() > indent || !Character.isLetter(lines.sign())) {
      return false;
    }
    int start = lines.position();
    Tokens next = lines.statement(false);
    lines.moveTo(start);
    return Collections.disjoint(names(head), names(next));
  }

  private static Set<String> names(Tokens tokens) {
    Set<String> names = new HashSet<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.type(i) == NAME) {
        names.add(Names.canonical(tokens.text(i)));
      }
    }
    return names;
  }

  private Body body(Kind kind, Body outer, int limit) {
    Body body = new Body(kind, outer);
    boolean open = true;
    while (open && !lines.atEnd() && lines.position() < limit) {
      open = line(body, limit);
    }
    return body;
  }
}
