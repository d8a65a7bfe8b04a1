package mdw.eval;

import mdw.program.Term;

/** Whether a term that gives a list does the same to each element of its operands. */
final class ElementwiseKinds implements Term.Visitor<Boolean> {
  static final ElementwiseKinds INSTANCE = new ElementwiseKinds();

  private ElementwiseKinds() {}

  @Override
  public Boolean visit(Term.Literal literal) {
    return false;
  }

  @Override
  public Boolean visit(Term.Constant constant) {
    return false;
  }

  @Override
  public Boolean visit(Term.Known known) {
    return false;
  }

  @Override
  public Boolean visit(Term.WholeTable table) {
    return false;
  }

  @Override
  public Boolean visit(Term.FilledTable table) {
    return false;
  }

  @Override
  public Boolean visit(Term.Ref ref) {
    return false;
  }

  @Override
  public Boolean visit(Term.Negate negate) {
    return true;
  }

  @Override
  public Boolean visit(Term.Not not) {
    return true;
  }

  @Override
  public Boolean visit(Term.Binary binary) {
    return true;
  }

  @Override
  public Boolean visit(Term.Compare compare) {
    return true;
  }

  @Override
  public Boolean visit(Term.If choice) {
    return true;
  }

  @Override
  public Boolean visit(Term.ListOf list) {
    return false;
  }

  @Override
  public Boolean visit(Term.WithUnit quantity) {
    return true;
  }

  @Override
  public Boolean visit(Term.InUnit measure) {
    return true;
  }

  @Override
  public Boolean visit(Term.Field field) {
    return false;
  }

  @Override
  public Boolean visit(Term.Cell cell) {
    return false;
  }

  @Override
  public Boolean visit(Term.Apply apply) {
    for (int i = 0; i < apply.arguments().size(); i++) {
      if (Lists.spreads(apply, i, apply.arguments().get(i))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Boolean visit(Term.Invoke call) {
    return call.mapped();
  }

  @Override
  public Boolean visit(Term.Range range) {
    return false;
  }

  @Override
  public Boolean visit(Term.Lookup lookup) {
    return false;
  }

  @Override
  public Boolean visit(Term.Invalid invalid) {
    return false;
  }
}
