package mdw.doc;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Builtin;

/** A built-in function. */
public record FunctionEntry(String name, String signature, String description) implements Entry {
  public static List<FunctionEntry> all() {
    List<FunctionEntry> all = new ArrayList<>();
    for (Builtin builtin : Builtin.values()) {
      all.add(new FunctionEntry(builtin.word(), builtin.signature(), builtin.description()));
    }
    all.add(overRange("integrate", "The integral of a formula over a range."));
    all.add(
        overRange(
            "largest",
            "The maximum of a formula over a range, as a record of `.value` and `.at`."));
    all.add(
        overRange(
            "smallest",
            "The minimum of a formula over a range, as a record of `.value` and `.at`."));
    return all;
  }

  private static FunctionEntry overRange(String name, String description) {
    return new FunctionEntry(name, name + "(formula, x from a to b)", description);
  }

  @Override
  public String module() {
    return "";
  }

  @Override
  public String keywords() {
    return "";
  }

  @Override
  public Article article() {
    return new Article(
        List.of(
            new Article.Code("", List.of(signature)),
            new Article.Paragraph(description + " Built in.")));
  }
}
