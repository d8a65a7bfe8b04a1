package mdw.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import mdw.eval.Run;
import mdw.program.Action;
import mdw.program.Routine;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.source.Span;
import mdw.syntax.Statement;

/** The formulas of a worksheet and of the user's defs that it calls, and the tables they read. */
final class Formulas {
  /**
   * One step, rule or heading of a def.
   *
   * @param owner the def that holds it; empty on the sheet itself
   * @param text as typed
   * @param datum whether it is only a figure, which is compared as data
   * @param listed whether the lists of names already tell of its coming and going
   */
  private record Entry(String owner, String text, Shape shape, boolean datum, boolean listed) {}

  private static final Pattern LINE_BREAK = Pattern.compile("(//[^\n]*)?\n");

  final UsedTables tables;

  private final ShapeReader shapes;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Set<Routine> routines = new HashSet<>();
  private final Set<String> defs = new HashSet<>(Set.of(""));

  Formulas(Run run) {
    shapes = new ShapeReader(run);
    tables = new UsedTables(run);
    read("", run.program().actions());
  }

  /** Source text on one line. */
  static String typed(Span span) {
    return LINE_BREAK.matcher(span.text()).replaceAll(" ").replaceAll("\\s+", " ").strip();
  }

  List<Change.Text> changesSince(Formulas old) {
    List<Change.Text> changes = new ArrayList<>();
    // A system of equations stands under each of its unknowns, and is told once.
    Set<List<String>> told = new HashSet<>();
    entries.forEach(
        (name, now) -> {
          Entry before = old.entries.get(name);
          if ((before == null ? old.misses(now) : differ(before, now))
              && told.add(List.of(now.owner(), before == null ? "" : before.text(), now.text()))) {
            changes.add(new Change.Text(name, before == null ? null : before.text(), now.text()));
          }
        });
    old.entries.forEach(
        (name, before) -> {
          if (!entries.containsKey(name) && misses(before)) {
            changes.add(new Change.Text(name, before.text(), null));
          }
        });
    changes.addAll(tables.changesSince(old.tables));
    return changes;
  }

  private boolean misses(Entry other) {
    return !other.listed() && (defs.contains(other.owner()) || other.text().startsWith("def "));
  }

  /** Where the text is the same, the cause lies in a def or a name, and is told there. */
  private static boolean differ(Entry a, Entry b) {
    return !(a.datum() && b.datum()) && !a.shape().sameAs(b.shape()) && !a.text().equals(b.text());
  }

  private void read(String owner, List<Action> actions) {
    List<Term> requirements = new ArrayList<>();
    ActionReader reader = new ActionReader(owner, requirements);
    actions.forEach(action -> action.accept(reader));
    if (!requirements.isEmpty()) {
      requirements.forEach(this::follow);
      Shape shape = Shape.ofSet("", requirements.stream().map(shapes::of).toList());
      List<String> texts =
          requirements.stream().map(term -> "require " + typed(term.span())).toList();
      put(owner, "(range)", new Entry(owner, String.join("; ", texts), shape, false, false));
    }
  }

  /** Reads the actions of the sheet or of one def. */
  private final class ActionReader implements Action.Visitor {
    private final String owner;
    private final List<Term> requirements;

    private final Map<String, Integer> showsTitled = new HashMap<>();

    ActionReader(String owner, List<Term> requirements) {
      this.owner = owner;
      this.requirements = requirements;
    }

    @Override
    public void visit(Action.Step step) {
      step(owner, step);
    }

    @Override
    public void visit(Action.Solve solve) {
      solve(owner, solve);
    }

    @Override
    public void visit(Action.Require require) {
      requirements.add(require.condition());
    }

    @Override
    public void visit(Action.Check check) {
      follow(check.condition());
    }

    @Override
    public void visit(Action.Expect expect) {
      follow(expect.actual());
      follow(expect.expected());
    }

    @Override
    public void visit(Action.Answer answer) {
      answer.values().forEach(Formulas.this::follow);
    }

    @Override
    public void visit(Action.Include include) {
      include.actions().forEach(action -> action.accept(this));
    }

    @Override
    public void visit(Action.Heading heading) {}

    @Override
    public void visit(Action.Prose prose) {}

    @Override
    public void visit(Action.Setting setting) {}

    @Override
    public void visit(Action.Plot plot) {}

    @Override
    public void visit(Action.Show show) {
      show(owner, show, showsTitled);
    }

    @Override
    public void visit(Action.Caution caution) {
      Term condition = caution.condition();
      if (condition != null) {
        follow(condition);
      }
    }
  }

  /** The rest of the table, and the values of its formulas, are compared cell by cell. */
  private void formulaCells(String owner, Variable variable, Term.FilledTable table) {
    tables.addFilled(variable);
    follow(table);
    List<String> texts =
        Terms.children(table).stream().map(cell -> "{" + typed(cell.span()) + "}").toList();
    String text = "table " + variable.name() + " with " + String.join(", ", texts);
    put(owner, variable.name(), new Entry(owner, text, shapes.of(table), false, false));
  }

  /** A column may hold a formula that stands nowhere else. */
  private void show(String owner, Action.Show show, Map<String, Integer> showsTitled) {
    List<Term> values = show.columns().stream().map(Action.Column::value).toList();
    for (Term value : values) {
      follow(value);
      if (value.type() instanceof Type.Rows rows) {
        rows.table().columns().forEach(column -> tables.useColumn(rows.table(), column));
      }
    }
    String title =
        "show " + (show.title() == null ? typed(values.get(0).span()) : "\"" + show.title() + "\"");
    int count = showsTitled.merge(title, 1, Integer::sum);
    put(
        owner,
        count == 1 ? title : title + " (" + count + ")",
        new Entry(owner, typed(show.span()), shapes.of("show", values), false, false));
  }

  private void step(String owner, Action.Step step) {
    if (step.value() instanceof Term.FilledTable table) {
      formulaCells(owner, step.variable(), table);
      return;
    }
    follow(step.value());
    String name = step.variable().name();
    boolean stated = step.role() != Statement.Role.STEP;
    boolean datum =
        owner.isEmpty()
            && stated
            && step.finish().say() == null
            && ShapeReader.isConstant(step.value());
    // A default is a step only in calls that leave its parameter out.
    boolean listed =
        owner.isEmpty()
            ? !(step.variable().type() instanceof Type.Rows)
            : step.span().equals(step.value().span());
    String text = name + " = " + typed(step.value().span()) + say(step);
    put(owner, name, new Entry(owner, text, withSay(shapes.of(step.value()), step), datum, listed));
  }

  private void solve(String owner, Action.Solve solve) {
    List<Shape> parts = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    for (Action.Equation equation : solve.equations()) {
      follow(equation.left());
      follow(equation.right());
      parts.add(Shape.ofSet("=", List.of(shapes.of(equation.left()), shapes.of(equation.right()))));
      texts.add(typed(equation.span()));
    }
    for (Term condition : solve.conditions()) {
      follow(condition);
      parts.add(shapes.of(condition));
      texts.add(typed(condition.span()));
    }
    List<String> names = solve.variables().stream().map(Variable::name).toList();
    String head = solve.pick() == null ? "solve" : "solve " + solve.pick().word();
    String text =
        head + " " + String.join(", ", names) + " from " + String.join("; ", texts) + say(solve);
    Entry entry =
        new Entry(owner, text, withSay(Shape.ofSet(head, parts), solve), false, owner.isEmpty());
    names.forEach(name -> put(owner, name, entry));
  }

  private static String say(Action.Defining action) {
    Action.Say say = action.finish().say();
    return say == null ? "" : " " + typed(say.span());
  }

  private Shape withSay(Shape shape, Action.Defining action) {
    Action.Say say = action.finish().say();
    if (say == null) {
      return shape;
    }
    follow(say.choice(), true);
    return Shape.of(say.rounding().name(), List.of(shape, shapes.of(say.choice())));
  }

  private void put(String owner, String name, Entry entry) {
    entries.putIfAbsent(owner.isEmpty() ? name : name + " in " + owner, entry);
  }

  private void follow(Term term) {
    follow(term, false);
  }

  private void follow(Term term, boolean searched) {
    new UseFinder(tables, this::enter, searched).find(term);
  }

  /** The library is the same on both sides. */
  private void enter(Routine routine) {
    if (routine.inLibrary() || !routines.add(routine)) {
      return;
    }
    String name = routine.name();
    List<String> parameters =
        routine.definition().parameters().stream().map(each -> each.name().name()).toList();
    Action.Defining last = routine.last();
    String heading =
        ("def " + name + "(" + String.join(", ", parameters) + ")")
            + (last == null ? "" : " gives " + last.variables().get(0).name());
    defs.add(name);
    entries.putIfAbsent(
        "def " + name, new Entry(name, heading, new Shape(heading, List.of()), false, false));
    read(name, routine.body());
  }
}
