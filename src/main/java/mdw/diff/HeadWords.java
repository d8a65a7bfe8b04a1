package mdw.diff;

import mdw.program.Term;
import mdw.program.Variable;

/** The word for a term in a {@link Shape}: all that tells it apart but its figures and operands. */
final class HeadWords implements Term.Visitor<String> {
  static final HeadWords INSTANCE = new HeadWords();

  private HeadWords() {}

  @Override
  public String visit(Term.Literal literal) {
    return "Literal";
  }

  @Override
  public String visit(Term.Constant constant) {
    return constant.name();
  }

  @Override
  public String visit(Term.Known known) {
    return "\"" + known.value() + "\"";
  }

  @Override
  public String visit(Term.WholeTable table) {
    return "table " + table.table().name();
  }

  @Override
  public String visit(Term.FilledTable table) {
    return "table " + table.table().name();
  }

  @Override
  public String visit(Term.Ref ref) {
    return "$" + name(ref.variable());
  }

  @Override
  public String visit(Term.Negate negate) {
    return "Negate";
  }

  @Override
  public String visit(Term.Not not) {
    return "Not";
  }

  @Override
  public String visit(Term.Binary binary) {
    return binary.operator().name();
  }

  @Override
  public String visit(Term.Compare compare) {
    return compare.operators().toString();
  }

  @Override
  public String visit(Term.If choice) {
    return "If";
  }

  @Override
  public String visit(Term.ListOf list) {
    return "ListOf";
  }

  @Override
  public String visit(Term.WithUnit quantity) {
    return "WithUnit";
  }

  @Override
  public String visit(Term.InUnit measure) {
    return "InUnit";
  }

  @Override
  public String visit(Term.Field field) {
    return "." + name(field.field());
  }

  @Override
  public String visit(Term.Cell cell) {
    return "." + cell.column().name();
  }

  @Override
  public String visit(Term.Apply apply) {
    return apply.function().name();
  }

  @Override
  public String visit(Term.Invoke call) {
    return call.routine().name() + call.routine().given().stream().map(Variable::name).toList();
  }

  @Override
  public String visit(Term.Range range) {
    return range.reduction() + " " + range.variable().name();
  }

  @Override
  public String visit(Term.Lookup lookup) {
    return lookup.all() ? "lookup all" : "lookup";
  }

  @Override
  public String visit(Term.Invalid invalid) {
    return "Invalid";
  }

  /** An adopted size and its calculated value share a name. */
  private static String name(Variable variable) {
    return variable.name() + (variable.isUnrounded() ? ".calculated" : "");
  }
}
