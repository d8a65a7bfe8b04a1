package mdw;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import mdw.RandomFormulas.Sort;

/** A well-typed worksheet that mixes the statements of the language. */
final class RandomSheet {
  private static final String TABLE =
      """
      table t "Sizes"
        | name | d [mm] | k | caution |
        | a | 0.001 | 1 | |
        | b | 40 | 1.7 | Rare. |
        | c | 5000 | 2.5 | |
      end
      """;
  private static final List<String> EQUATIONS =
      List.of(
          "@ from @*#N = #L",
          "@ from @^2 = #L * #L where @ > 0",
          "@ from @^2 + @*#L = #L * #L where @ > 0",
          "@ from @ + #L * tanh(@/#L) = #L",
          "@ from max(@, 2*@) = #L",
          "@ from sum(@*#V) = #L * #L",
          "least @ from tan(@/(2 m)) = @/(2 m)",
          "greatest @ from @^2 + @*#L = #L * #L");

  private final Random random;
  private final StringBuilder text = new StringBuilder(TABLE);
  private final List<String> ofLength = new ArrayList<>(List.of("(@*#N)", "hypot(@, #L)"));
  private final List<String> procedures = new ArrayList<>();
  private boolean searchesInFormula;

  private RandomSheet(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  static String of(long seed) {
    RandomSheet sheet = new RandomSheet(seed);
    RandomFormulas scope = new RandomFormulas(sheet.random);
    sheet.line(
        scope, scope.oneOf(List.of("", "", "set units us", "set digits 3", "set layout stacked")));
    for (int i = 0; i < 7; i++) {
      if (i < 5 && sheet.random.nextBoolean()) {
        sheet.define("f" + i, scope);
      } else {
        sheet.statement("x" + i, scope);
      }
    }
    sheet.line(scope, "answer #L, #V, #R\nplot w = #V against t.k");
    return sheet.text.toString();
  }

  private void line(RandomFormulas scope, String form) {
    text.append(scope.fill(form, random.nextInt(3))).append('\n');
  }

  private void define(String name, RandomFormulas outer) {
    RandomFormulas scope = outer.inner();
    Sort second = anySort(scope);
    boolean typed = random.nextInt(3) > 0;
    boolean defaulted = second == Sort.LENGTH && random.nextBoolean();
    scope.addName(Sort.LENGTH, "a");
    line(
        scope,
        "def %s(a%s, b%s%s)"
            .formatted(
                name,
                typed ? ": mm" : "",
                typed && !second.declared.isEmpty() ? ": " + second.declared : "",
                defaulted ? " = a + #L" : ""));
    scope.addName(second, "b");
    for (int i = random.nextInt(3); i > 0; i--) {
      statement("y" + i, scope);
    }
    String call = name + (defaulted ? "(@)" : "(@, " + second.placeholder() + ")");
    Sort result = random.nextBoolean() ? Sort.LENGTH : anySort(scope);
    line(scope, "r = " + (result == Sort.LENGTH ? "a + #L" : result.placeholder()));
    if (random.nextInt(4) == 0) {
      line(scope, "q = a + #L" + scope.oneOf(List.of("", " say up 5 mm")) + "\nanswer r, q");
      outer.addCall(result, call.replace("@", "#L") + ".r");
      procedures.add(call.replace("@", "#L"));
      ofLength.add(call + ".q");
    } else {
      outer.addCall(result, call.replace("@", "#L"));
      if (result == Sort.LENGTH) {
        ofLength.add(call);
        if (typed) {
          outer.addCall(Sort.VECTOR, call.replace("@", "#V"));
        }
      }
    }
    line(scope, "end");
  }

  private void statement(String name, RandomFormulas scope) {
    String curve = scope.oneOf(ofLength.subList(random.nextInt(ofLength.size()), ofLength.size()));
    String range = curve.replace("@", "u") + ", u from 1 mm to 2 mm + #L)";
    // Searches within searches soon reach the limit of work, so few formulas get one.
    boolean maySearch = name.startsWith("x") || (!searchesInFormula && random.nextInt(4) == 0);
    int choice = maySearch ? random.nextInt(20) : 5 + random.nextInt(15);
    searchesInFormula |= name.startsWith("y") && choice < 5;
    switch (choice) {
      case 0 -> length(name, scope, "solve " + scope.oneOf(EQUATIONS));
      case 1 -> length(name, scope, "solve @ from " + curve + " = 9 m + #L where @ > 0");
      case 2 -> length(name, scope, "solve @, @_2\n@ + @_2 = #L\n@ = #N * @_2\nend");
      case 3 -> length(name, scope, "@ = integrate(" + range + "/#L");
      case 4 -> length(name, scope, "@ = largest(" + range + scope.oneOf(List.of(".at", ".value")));
      case 5 ->
          length(name, scope, "@ = #L say " + scope.oneOf(List.of("up 5 mm", "9 m", "up t.d")));
      case 6 ->
          line(
              scope,
              scope.oneOf(
                  List.of(
                      "check #C",
                      "check #V < #L",
                      "erratum check #C",
                      "expect #V = #V",
                      "expect #L = 1 in")));
      case 7 -> line(scope, "plot w = " + curve.replace("@", "u") + " against u from 1 mm to 9 m");
      case 8 -> line(scope, "> It is {#L}, with $#N$ and {#V}.");
      case 9, 10 -> {
        if (!procedures.isEmpty()) {
          line(scope, name + " = " + scope.oneOf(procedures));
          scope.addName(Sort.LENGTH, name + ".q");
        }
      }
      case 11 ->
          line(
              scope,
              scope.oneOf(
                  List.of(
                      "show t.name, #V, w = #V * #N \"Shown\"",
                      "show t",
                      "show #R",
                      "caution \"Mind\" if #C",
                      "caution \"Long\" if #V > #L",
                      "reference \"Book\"")));
      case 12 -> length(name, scope, "hide\n@_2 = #L\ncheck #C\nsolve @ from @*#N = @_2\nend");
      case 13 -> {
        String table =
            "table @\n| d [mm] | k [1] |\n| {#L} | 1 |\n| 20 | {#N} |\n| {#L} | 3 |\nend";
        line(scope, (scope.oneOf(List.of("", "hide ")) + table).replace("@", name));
        scope.addName(Sort.VECTOR, name + ".d");
        scope.addName(Sort.NUMBER, "item(" + name + ", 2).k");
      }
      default -> {
        Sort sort = anySort(scope);
        String role =
            scope.oneOf(List.of("", "", "", "", "given ", "assume ", "hide ", "hide given "));
        text.append(scope.fill(role + name + " = " + sort.placeholder(), 3)).append('\n');
        scope.addName(sort, name);
      }
    }
  }

  private void length(String name, RandomFormulas scope, String form) {
    line(scope, form.replace("@", name));
    scope.addName(Sort.LENGTH, name);
  }

  private Sort anySort(RandomFormulas scope) {
    return scope.oneOf(
        random.nextBoolean() ? List.of(Sort.values()) : List.of(Sort.LENGTH, Sort.NUMBER));
  }
}
