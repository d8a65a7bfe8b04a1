package mdw.working.telling;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import mdw.eval.Run;
import mdw.program.Action;
import mdw.program.DecidingTerms;
import mdw.program.Routine;
import mdw.program.Table;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Variable;
import mdw.source.Problem;
import mdw.source.Source;
import mdw.source.Span;
import mdw.working.document.Block;
import org.jspecify.annotations.Nullable;

/** Puts the warnings of a run into its report, whose reader never sees standard error. */
final class Warnings {

  private static final int LONGEST_QUOTATION = 60;

  private final Source sheet;
  private final List<Problem> unplaced;
  private final IdentityHashMap<Action, List<Problem>> byAction = new IdentityHashMap<>();
  private final Set<Routine> searched = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<String> summary = new ArrayList<>();

  Warnings(Run run) {
    this.sheet = run.program().source();
    this.unplaced = new ArrayList<>(run.warnings());
    List<Action> actions = run.program().actions();
    for (int at = 0; at < actions.size() && !unplaced.isEmpty(); at++) {
      claim(actions.get(at), actions.get(at));
    }
    for (Problem warning : unplaced) {
      summary.add(sentence(warning, place(warning)));
    }
  }

  /** A line for each. */
  List<String> summary() {
    return summary;
  }

  /** Those of a statement of the sheet, with those of what it is the first to call or to read. */
  void writeFor(Action action, List<Block> blocks) {
    for (Problem warning : byAction.getOrDefault(action, List.of())) {
      boolean inSight = holds(action.span(), warning.span());
      blocks.add(note(warning, inSight ? null : place(warning)));
    }
  }

  /** Those that no statement leads to, as in a formula that is never called. */
  void writeRest(List<Block> blocks) {
    for (Problem warning : unplaced) {
      blocks.add(note(warning, place(warning)));
    }
  }

  private void claim(Action owner, Action action) {
    claim(owner, action.span());
    if (action instanceof Action.Include include) {
      include.actions().forEach(inner -> claim(owner, inner));
    }
    for (Term term : DecidingTerms.of(action)) {
      claim(owner, term);
    }
  }

  private void claim(Action owner, Term term) {
    if (term instanceof Term.Invoke call
        && !call.routine().inLibrary()
        && searched.add(call.routine())) {
      claim(owner, call.routine().definition().span());
      call.routine().body().forEach(inner -> claim(owner, inner));
    } else if (term instanceof Term.WholeTable whole) {
      claimFile(owner, whole.table());
    }
    if (term.span().source() != owner.span().source()) {
      // A value that the command line gave.
      claim(owner, term.span());
    }
    for (Term child : Terms.children(term)) {
      claim(owner, child);
    }
  }

  private void claimFile(Action owner, Table table) {
    Source file = table.columns().get(0).span().source();
    if (!file.name().endsWith(".mdw") && file != sheet) {
      claim(owner, new Span(file, 0, file.text().length()));
    }
  }

  private void claim(Action owner, Span stretch) {
    for (int at = 0; at < unplaced.size(); at++) {
      Problem warning = unplaced.get(at);
      if (holds(stretch, warning.span())) {
        unplaced.remove(at--);
        byAction.computeIfAbsent(owner, key -> new ArrayList<>()).add(warning);
        String subject = subject(owner);
        summary.add(sentence(warning, subject == null ? place(warning) : subject));
      }
    }
  }

  private static boolean holds(Span stretch, Span part) {
    return stretch.source() == part.source()
        && stretch.start() <= part.start()
        && part.start() < stretch.end();
  }

  /** What the report calls the statement. */
  private static @Nullable String subject(Action action) {
    if (action instanceof Action.Defining defining) {
      String label = defining.finish().label();
      // A step that takes a row prints no name.
      Variable variable = defining.variables().get(0);
      return label != null || !variable.type().scalar().isNumber()
          ? label
          : "step " + variable.name();
    }
    return action instanceof Action.Check check ? check.label() : null;
  }

  private String place(Problem warning) {
    Span span = warning.span();
    if (span.source() == sheet) {
      return "worksheet line " + span.line();
    }
    // The folders of the author's machine do not belong in a report.
    Path file = span.source().path();
    return file == null ? span.source().name() : file.getFileName() + ", " + span.lineOrCell();
  }

  private static Block note(Problem warning, @Nullable String place) {
    String help = warning.help() == null ? "" : " " + sentence(warning.help());
    return new Block.Warning(sentence(warning, place) + help);
  }

  /** A terminal points at what "this" means. A page must quote it. */
  private static String sentence(Problem warning, @Nullable String place) {
    String typed = warning.span().text().strip().replaceAll("\\s+", " ");
    boolean quotable =
        !typed.isEmpty()
            && typed.length() <= LONGEST_QUOTATION
            && !warning.message().contains(typed);
    return sentence(
        (quotable ? "in “" + typed + "”, " : "")
            + warning.message()
            + (place == null ? "" : " (" + place + ")"));
  }

  private static String sentence(String text) {
    String words = text.replaceAll("`([^`]*)`", "“$1”");
    return Character.toUpperCase(words.charAt(0))
        + words.substring(1)
        + (words.endsWith("?") ? "" : ".");
  }
}
