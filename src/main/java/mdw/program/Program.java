package mdw.program;

import java.util.List;
import mdw.source.Source;
import mdw.source.Span;

/**
 * A worksheet that is ready to run. Statements with errors, and those that depend on them, are left
 * out.
 *
 * @param slots how many slots the sheet's frame needs
 * @param references each use of a name in this sheet, for an editor
 * @param skippedExpectations how many were left out because they depend on replaced data
 */
public record Program(
    Source source,
    List<Action> actions,
    List<Watch> watches,
    int slots,
    List<Reference> references,
    int skippedExpectations) {
  /** A name where it is used, and where it is defined. */
  public record Reference(Span use, Span definition) {}
}
