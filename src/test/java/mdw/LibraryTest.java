package mdw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import mdw.library.FoldedBrackets;
import mdw.library.Library;
import mdw.library.LibraryEntry;
import mdw.library.LibraryFile;
import mdw.program.Builtin;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.source.Span;
import mdw.syntax.Expr;
import mdw.syntax.Parser;
import mdw.syntax.Statement;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LibraryTest {
  private static final String NAME = "[a-z][a-z0-9]*(_[a-z0-9]+)*";

  /** A source is printed beside a step, so it names a method; provenance goes in a reference. */
  private static final String SAYS_NOTHING =
      "^(Geometry|Statics|Definition)$|sources? (agree|only)|confirmed";

  static List<Path> files() {
    return ProjectFiles.under("stdlib", ".mdw");
  }

  static List<String> modules() {
    return Library.moduleNames();
  }

  private static List<LibraryEntry> entries(String module, boolean tables) {
    return Library.module(module).withParts().stream()
        .flatMap(file -> file.entries(tables).values().stream())
        .toList();
  }

  private static List<Statement.Expect> examples(Statement.Def definition) {
    return definition.body().stream()
        .filter(Statement.Expect.class::isInstance)
        .map(Statement.Expect.class::cast)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("files")
  void everyExampleHolds(Path file) {
    assertThat(ProjectFiles.faults(Worksheet.ofFile(file).run())).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("files")
  void linesAreShortAndALongSignatureHasOneParameterALine(Path file) {
    Source source = Source.of(file.toString(), ProjectFiles.read(file));
    assertThat(source.text().lines().filter(line -> line.length() > 200))
        .as("lines of over 200 characters in %s", file)
        .isEmpty();
    for (Statement statement : Parser.parse(source, new Problems()).statements()) {
      if (statement instanceof Statement.Def definition
          && FoldedBrackets.lineOf(definition.name().span()).length() > 100) {
        int line = definition.name().span().line();
        String name = definition.name().name();
        for (Statement.Parameter parameter : definition.parameters()) {
          assertThat(parameter.name().span().line())
              .as("the line of %s in the long signature of %s", parameter.name().name(), name)
              .isEqualTo(++line);
        }
        assertThat(source.lineText(line + 1))
            .as("the last line of the signature of %s", name)
            .startsWith(")");
      }
    }
  }

  @Test
  void aFoldedBracketIsQuotedOnOneLine() {
    String text = "> One,\ny = f(\n  a,\n  g(\n    b\n  )\n) + 1\nz = 2\n";
    int b = text.indexOf('b');

    assertThat(FoldedBrackets.lineOf(new Span(Source.of("folded", text), b, b + 1)))
        .isEqualTo("y = f(a, g(b)) + 1");
  }

  @Test
  void everyFileBelongsToOneModuleAndNoNameIsUsedTwice() {
    List<LibraryFile> parts =
        modules().stream().flatMap(module -> Library.module(module).withParts().stream()).toList();
    List<String> names = new ArrayList<>(Stream.of(Builtin.values()).map(Builtin::word).toList());
    for (LibraryFile part : parts) {
      List<Statement> statements = Parser.parse(part.source(), new Problems()).statements();
      List<String> defined =
          statements.stream()
              .map(
                  statement ->
                      statement instanceof Statement.Def def
                          ? def.name().name()
                          : statement instanceof Statement.TableDef table
                              ? table.name().name()
                              : "")
              .filter(name -> !name.isEmpty())
              .toList();
      assertThat(
              Stream.concat(
                  part.entries(false).keySet().stream(), part.entries(true).keySet().stream()))
          .as("what the loader finds")
          .containsExactlyInAnyOrderElementsOf(defined);
      assertThat(statements)
          .as(part.source().name())
          .noneMatch(
              statement ->
                  statement instanceof Statement.Step || statement instanceof Statement.Solve);
      names.addAll(defined);
    }

    assertThat(parts.stream().map(part -> Path.of(part.source().name())))
        .containsExactlyInAnyOrderElementsOf(files());
    assertThat(names).doesNotHaveDuplicates().allMatch(name -> name.matches(NAME));
  }

  @ParameterizedTest
  @MethodSource("modules")
  void everyFormulaAndTableIsDocumented(String module) {
    SoftAssertions softly = new SoftAssertions();
    for (LibraryEntry entry : entries(module, false)) {
      Statement.Def definition = (Statement.Def) entry.statement();
      String name = definition.name().name();
      softly
          .assertThat(definition.body().get(0) instanceof Statement.Prose)
          .as(name + " has a description")
          .isTrue();
      for (Statement statement : definition.body()) {
        if (statement instanceof Statement.Citation method) {
          softly
              .assertThat(method.text())
              .as("the method of " + name)
              .doesNotContainPattern(SAYS_NOTHING);
        }
      }
      softly.assertThat(examples(definition).size()).as(name + " has examples").isPositive();
      softly
          .assertThat(
              definition.parameters().stream().allMatch(parameter -> parameter.label() != null))
          .as(name + " labels its parameters")
          .isTrue();
    }
    for (LibraryEntry entry : entries(module, true)) {
      Statement.TableDef table = (Statement.TableDef) entry.statement();
      softly
          .assertThat(table.title() != null && table.citation() != null)
          .as(table.name().name() + " has a title and a source")
          .isTrue();
      softly.assertThat(entry.table().rowCount()).isPositive();
      softly
          .assertThat(table.citation())
          .as("the source of " + table.name().name())
          .doesNotContainPattern(SAYS_NOTHING);
    }
    softly.assertAll();
  }

  /** Computes forwards from each example, nudged, then solves for one input and gets it back. */
  @ParameterizedTest
  @MethodSource("modules")
  void solvingForAnInputGivesItBack(String module) {
    Random random = new Random(module.hashCode());
    SoftAssertions softly = new SoftAssertions();
    for (LibraryEntry entry : entries(module, false)) {
      Statement.Def definition = (Statement.Def) entry.statement();
      Optional<Expr.Call> example =
          examples(definition).stream()
              .map(Statement.Expect::actual)
              .filter(Expr.Call.class::isInstance)
              .map(Expr.Call.class::cast)
              .findFirst();
      if (example.isPresent() && !example.get().arguments().isEmpty()) {
        roundTrip(
            module,
            example.get(),
            random.nextInt(example.get().arguments().size()),
            1 + 0.02 * random.nextDouble(),
            softly);
      }
    }
    softly.assertAll();
  }

  private static void roundTrip(
      String module, Expr.Call call, int input, double nudge, SoftAssertions softly) {
    String given =
        "use %s\nx_0 = %s * (%s)\ny_0 = %s\ny_1 = %s\n"
            .formatted(
                module,
                nudge,
                call.arguments().get(input).value().span().text(),
                with(call, input, "x_0"),
                with(call, input, "(x_0 * 1.001)"));
    Result forwards = Worksheet.ofText("forwards", given).run();
    boolean responds =
        forwards.status() == Status.OK
            && forwards.values().containsKey("y_0")
            && forwards.value("x_0").isNumber()
            && forwards.value("y_0").isNumber()
            && Math.abs(forwards.value("y_1").si() / forwards.value("y_0").si() - 1) > 1e-7;
    if (responds) {
      String sheet =
          given
              + "solve x_1 from "
              + with(call, input, "x_1")
              + " = y_0 where abs(x_1 - x_0) < 0.03*abs(x_0)\n";
      Result backwards = Worksheet.ofText("backwards", sheet).run();
      softly
          .assertThat(backwards.status())
          .as(sheet + ProjectFiles.faults(backwards))
          .isEqualTo(Status.OK);
      if (backwards.status() == Status.OK) {
        softly
            .assertThat(backwards.value("x_1").si())
            .as(sheet)
            .isCloseTo(forwards.value("x_0").si(), withinPercentage(1e-4));
      }
    }
  }

  private static String with(Expr.Call call, int input, String replacement) {
    var whole = call.span();
    var argument = call.arguments().get(input).value().span();
    String text = whole.source().text();
    return text.substring(whole.start(), argument.start())
        + replacement
        + text.substring(argument.end(), whole.end());
  }
}
