package mdw.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mdw.check.Checker;
import mdw.program.Action;
import mdw.program.Program;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.source.Workspace;
import mdw.syntax.Sheet;
import mdw.syntax.Statement;

/** The worksheet under study, parsed once, with the data that {@code --set} fixes. */
record SweptSheet(Sheet sheet, Workspace workspace, List<Source> fixed) {
  /** Throws at the first error. */
  Program check(List<Source> varied, List<Statement> appended, Problems out) {
    List<Source> replacements = new ArrayList<>(fixed);
    replacements.addAll(varied);
    List<Statement> statements = new ArrayList<>(sheet.statements());
    statements.addAll(appended);
    Program program =
        Checker.check(new Sheet(sheet.source(), statements), workspace, replacements, out);
    if (out.hasErrors()) {
      throw new Refusal(out.list());
    }
    return program;
  }

  static Variable variable(Program program, String name) {
    for (Action action : Action.flattened(program.actions())) {
      if (action instanceof Action.Step step && step.variable().name().equals(name)) {
        return step.variable();
      }
    }
    throw new IllegalArgumentException(name);
  }

  /** For the name of each step, whether it holds text. */
  Map<String, Boolean> holdsText() {
    Map<String, Boolean> text = new HashMap<>();
    for (Action action : Action.flattened(check(List.of(), List.of(), new Problems()).actions())) {
      if (action instanceof Action.Step step) {
        text.put(step.variable().name(), step.variable().type() == Type.Simple.TEXT);
      }
    }
    return text;
  }

  /** The words with which the worksheet describes its data. */
  List<String> captions() {
    List<String> captions = new ArrayList<>();
    for (Action action : Action.flattened(check(List.of(), List.of(), new Problems()).actions())) {
      if (action instanceof Action.Step step && step.role() != Statement.Role.STEP) {
        String label = step.variable().label();
        if (label != null) {
          captions.add(label);
        }
      }
    }
    return captions;
  }
}
