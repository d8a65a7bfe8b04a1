package mdw.doc;

import java.util.ArrayList;
import java.util.List;
import mdw.library.FoldedBrackets;
import mdw.syntax.DefinedNames;
import mdw.syntax.Expr;
import mdw.syntax.Names;
import mdw.syntax.Signatures;
import mdw.syntax.Statement;
import mdw.syntax.UnitText;
import org.jspecify.annotations.Nullable;

/** A formula or a procedure, of the library or of a worksheet. */
public record FormulaEntry(String module, Statement.Def definition) implements Entry {
  private static final int LONGEST_SIGNATURE = 96;

  @Override
  public String name() {
    return definition.name().name();
  }

  @Override
  public String description() {
    Statement.Prose prose = opening();
    return prose == null ? "" : LibraryContents.markdown(prose);
  }

  private Statement.@Nullable Prose opening() {
    for (Statement statement : definition.body()) {
      if (!(statement instanceof Statement.Citation || statement instanceof Statement.Reference)) {
        return statement instanceof Statement.Prose prose ? prose : null;
      }
    }
    return null;
  }

  @Override
  public String keywords() {
    List<String> words = new ArrayList<>();
    all(Statement.Citation.class).forEach(method -> words.add(method.text()));
    definition.parameters().forEach(parameter -> words.add(orEmpty(parameter.label())));
    all(Statement.Step.class).forEach(step -> words.add(orEmpty(step.finish().label())));
    all(Statement.Check.class).forEach(check -> words.add(orEmpty(check.label())));
    return String.join(" ", words);
  }

  /** The fields of a procedure's record; none for a formula. */
  public List<String> answers() {
    return all(Statement.Answer.class).stream()
        .flatMap(answer -> answer.values().stream())
        .map(value -> Names.canonical(value.span().text()))
        .toList();
  }

  @Override
  public Article article() {
    List<Article.Part> parts = new ArrayList<>();
    String signature = heading();
    parts.add(
        new Article.Code(
            "", module.isEmpty() ? List.of(signature) : List.of("use " + module, signature)));
    if (!description().isEmpty()) {
      parts.add(new Article.Paragraph(description()));
    }
    all(Statement.Citation.class)
        .forEach(method -> parts.add(new Article.Fact("Method", method.text())));
    all(Statement.Reference.class)
        .forEach(reference -> parts.add(new Article.Fact("Reference", reference.text())));
    rows(
        parts,
        List.of("Parameter", "Unit", "Default", "Meaning"),
        3,
        definition.parameters().stream().map(FormulaEntry::parameter).toList());
    rows(
        parts,
        List.of("Answer", "Meaning"),
        1,
        answers().stream().map(answer -> List.of(answer, labelOf(answer))).toList());
    rows(
        parts,
        List.of("Check", "Meaning"),
        1,
        all(Statement.Check.class).stream()
            .map(check -> List.of(oneLine(check.condition()), orEmpty(check.label())))
            .toList());
    code(
        parts,
        answers().isEmpty() ? "Formula" : "Steps",
        definition.body().stream().filter(FormulaEntry::calculates).toList());
    code(parts, "Valid range", all(Statement.Require.class));
    all(Statement.Caution.class).forEach(caution -> parts.add(caution(caution)));
    code(parts, "Example", all(Statement.Expect.class));
    return new Article(parts);
  }

  /** A long signature gives only the names, since the table of parameters has the rest. */
  private String heading() {
    String whole = Signatures.of(definition);
    if (whole.length() <= LONGEST_SIGNATURE) {
      return whole;
    }
    List<String> names =
        definition.parameters().stream().map(parameter -> parameter.name().name()).toList();
    UnitText result = definition.result();
    return name()
        + "("
        + String.join(", ", names)
        + ")"
        + (result == null ? "" : " -> " + result.text());
  }

  private static Article.Fact caution(Statement.Caution caution) {
    Expr condition = caution.condition();
    return new Article.Fact(
        condition == null ? "Caution" : "Caution if `" + oneLine(condition) + "`", caution.text());
  }

  private static boolean calculates(Statement statement) {
    return !DefinedNames.of(statement).isEmpty();
  }

  private static List<String> parameter(Statement.Parameter parameter) {
    UnitText unit = parameter.unit();
    Expr fallback = parameter.fallback();
    return List.of(
        parameter.name().name(),
        unit == null ? "any" : parameter.list() ? "[" + unit.text() + "]" : unit.text(),
        fallback == null ? "" : oneLine(fallback),
        orEmpty(parameter.label()));
  }

  private String labelOf(String name) {
    for (Statement statement : definition.body()) {
      if (statement instanceof Statement.Step step && step.name().name().equals(name)) {
        return orEmpty(step.finish().label());
      }
      if (statement instanceof Statement.Solve solve
          && solve.unknowns().stream().anyMatch(unknown -> unknown.name().equals(name))) {
        return orEmpty(solve.finish().label());
      }
    }
    return "";
  }

  private static void rows(
      List<Article.Part> parts, List<String> head, int codeColumns, List<List<String>> rows) {
    if (!rows.isEmpty()) {
      parts.add(new Article.Rows(head, rows, codeColumns));
    }
  }

  private void code(
      List<Article.Part> parts, String caption, List<? extends Statement> statements) {
    List<String> lines = new ArrayList<>();
    for (Statement statement : statements) {
      String text = statement.span().text().replaceFirst("^(require|example) +", "");
      String shown = module.isEmpty() ? text : FoldedBrackets.unfold(text);
      String first = statement.span().source().lineText(statement.span().line());
      // The steps of a `hide` block stand deeper than the others.
      String indent = first.startsWith("    ") ? "^ {4}" : "^ {2}";
      shown.lines().forEach(line -> lines.add(line.replaceFirst(indent, "")));
    }
    if (!lines.isEmpty()) {
      parts.add(new Article.Code(caption, lines));
    }
  }

  private <T extends Statement> List<T> all(Class<T> sort) {
    return definition.body().stream().filter(sort::isInstance).map(sort::cast).toList();
  }

  private static String oneLine(Expr expression) {
    return expression.span().text().replaceAll("\n *", " ");
  }

  private static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }
}
