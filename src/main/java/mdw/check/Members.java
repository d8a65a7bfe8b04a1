package mdw.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mdw.program.Table;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.source.Problem;
import mdw.source.Span;
import mdw.syntax.Expr;
import mdw.syntax.Identifier;
import org.jspecify.annotations.Nullable;

/** Checks fields, cells and lookups. */
final class Members {
  private final Session session;
  private final Scope scope;
  private final Expressions expressions;

  Members(Session session, Scope scope, Expressions expressions) {
    this.session = session;
    this.scope = scope;
    this.expressions = expressions;
  }

  Term check(Expr.Field field) {
    Term target = expressions.check(field.target());
    Table table = tableOf(target.type());
    if (table != null) {
      session.tables.takeFrom(table);
    }
    return field(field.span(), target, field.field());
  }

  Term check(Expr.Column column) {
    Span span = column.span();
    Variable row = scope.row();
    if (row == null) {
      return session.fail(
          Problem.error(
                  "syntax",
                  span,
                  "`."
                      + column.name()
                      + "` names a column, but this is not the condition of a `lookup`")
              .withHelp("put the row or table before it, as in `key." + column.name() + "`"));
    }
    return field(
        span,
        new Term.Ref(span, row),
        new Identifier(new Span(span.source(), span.start() + 1, span.end()), column.name()));
  }

  private Term field(Span span, Term target, Identifier name) {
    Type type = target.type();
    if (type.isUnknown()) {
      return new Term.Invalid(span);
    } else if (tableOf(type) != null) {
      return cell(session, span, target, name);
    } else if (type instanceof Type.Fields fields) {
      List<String> known = new ArrayList<>();
      for (Variable field : fields.fields()) {
        if (field.name().equals(name.name())) {
          session.refer(name.span(), field.span());
          return new Term.Field(span, target, field);
        }
        known.add(field.name());
      }
      return session.fail(UnknownNames.member(name, "this record has no field", known));
    } else if (name.name().equals("calculated") && target instanceof Term.Ref ref) {
      return new Term.Ref(span, ref.variable().calculated());
    } else if (name.name().equals("calculated") && target instanceof Term.Field field) {
      return new Term.Field(span, field.target(), field.field().calculated());
    }
    return session.fail(
        Problem.error(
                "type-mismatch",
                name.span(),
                Wording.describe(type) + " has no field `" + name.name() + "`")
            .withHelp(
                "a step has only `.calculated`, its value before `say`; to multiply, write `*`"));
  }

  static @Nullable Table tableOf(Type type) {
    if (type instanceof Type.Row row) {
      return row.table();
    }
    return type instanceof Type.Rows rows ? rows.table() : null;
  }

  static Term cell(Session session, Span span, Term target, Identifier name) {
    Table table = Objects.requireNonNull(tableOf(target.type()));
    Table.Column column = table.column(name.name());
    if (column == null) {
      return session.fail(
          UnknownNames.member(
              name,
              "the table `" + table.name() + "` has no column",
              table.columns().stream().map(Table.Column::name).toList()));
    }
    session.refer(name.span(), column.span());
    if (!session.tables.read(column, span, session.diagnostics())) {
      return new Term.Invalid(span);
    }
    return new Term.Cell(
        span,
        target.type() instanceof Type.Rows ? new Type.ListOf(column.type()) : column.type(),
        target,
        column);
  }

  /** A one-column table as the list that it stands for; any other term unchanged. */
  static Term asSeries(Term term) {
    if (term.type() instanceof Type.Rows rows && rows.table().figures().size() == 1) {
      Table.Column column = rows.table().figures().get(0);
      return new Term.Cell(term.span(), new Type.ListOf(column.type()), term, column);
    }
    return term;
  }

  Term check(Expr.Lookup lookup) {
    Term table = expressions.check(lookup.table());
    if (!table.type().isUnknown() && !(table.type() instanceof Type.Rows)) {
      table =
          session.fail(Wording.wrongSort(table, "a table").withHelp("`lookup` searches a `table`"));
    }
    Type rowType =
        table.type() instanceof Type.Rows rows ? new Type.Row(rows.table()) : Type.Simple.UNKNOWN;
    Variable row = scope.allocate(new Identifier(lookup.span(), ""), rowType, null, null);
    Term condition =
        new Expressions(session, scope.overRow(row)).condition(lookup.condition(), false);
    if (rowType.isUnknown() || condition.type().isUnknown()) {
      return new Term.Invalid(lookup.span());
    }
    if (!Terms.mentions(condition, row) && rowType instanceof Type.Row type) {
      return session.fail(
          Problem.error(
                  "lookup-without-column",
                  condition.span(),
                  "this condition reads no column, so it cannot tell one row from another")
              .withHelp(
                  "a column is written with a dot, as in `."
                      + type.table().columns().get(0).name()
                      + "`"));
    }
    session.tables.lookUp(Objects.requireNonNull(tableOf(rowType)), lookup.span());
    return new Term.Lookup(
        lookup.span(), lookup.all() ? table.type() : rowType, lookup.all(), table, row, condition);
  }
}
