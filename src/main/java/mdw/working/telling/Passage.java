package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import mdw.program.Action;
import mdw.program.Term;
import mdw.syntax.Statement;
import mdw.syntax.Statement.Fragment;

/**
 * An action of the sheet or one paragraph of its prose, which a question paper keeps or drops
 * whole.
 *
 * @param text of a heading or a paragraph, with a letter for each formula; else empty
 * @param fragments of a paragraph, where a value that is asked for stands as its formula
 */
record Passage(
    Action action, Passage.Kind kind, String text, List<Fragment> fragments, List<Term> inserted) {
  private static final Pattern AFTER_BLANK_LINE = Pattern.compile("(?<=\\n\\n)(?=\\S)");

  enum Kind {
    HEADING,
    PARAGRAPH,
    GIVEN,
    /** Printed wherever it stands, but says nothing of the prose above it. */
    OTHER_DATA,
    /** A table or a plot of the data, which belongs to whatever it stands in. */
    EXHIBIT,
    /** A plot of formulas of the data: a figure if the statement goes on, else a result. */
    CURVES,
    WORKING,
    ANSWER,
    /** Neither statement nor working, such as a setting or a hidden step. */
    SILENT
  }

  static List<Passage> of(List<Action> actions, AskedValues asked) {
    List<Passage> passages = new ArrayList<>();
    for (Action action : actions) {
      if (action instanceof Action.Prose prose) {
        addParagraphs(prose, asked, passages);
      } else {
        String text = action instanceof Action.Heading heading ? heading.text() : "";
        passages.add(new Passage(action, kind(action, asked), text, List.of(), List.of()));
      }
    }
    return passages;
  }

  boolean isWords() {
    return kind == Kind.HEADING || kind == Kind.PARAGRAPH;
  }

  private static Kind kind(Action action, AskedValues asked) {
    if (action instanceof Action.Heading) {
      return Kind.HEADING;
    } else if (action instanceof Action.Answer) {
      return Kind.ANSWER;
    } else if (action instanceof Action.Include) {
      return Kind.OTHER_DATA;
    } else if (action instanceof Action.Defining defining) {
      return defining instanceof Action.Step step
          ? kind(step, asked)
          : defining.hidden() ? Kind.SILENT : Kind.WORKING;
    } else if (action instanceof Action.Show show) {
      List<Term> columns = show.columns().stream().map(Action.Column::value).toList();
      return columns.get(0) instanceof Term.WholeTable
          ? Kind.OTHER_DATA
          : areData(columns, asked) ? Kind.EXHIBIT : Kind.WORKING;
    } else if (action instanceof Action.Plot plot) {
      return kind(plot, asked);
    }
    return action instanceof Action.Check ? Kind.WORKING : Kind.SILENT;
  }

  private static Kind kind(Action.Step step, AskedValues asked) {
    if (step.finish().marks() > 0) {
      return Kind.WORKING;
    } else if (step.hidden()) {
      return Kind.SILENT;
    } else if (AskedValues.isTable(step)) {
      return asked.isOfData(step.value()) ? Kind.EXHIBIT : Kind.WORKING;
    }
    return switch (step.role()) {
      case GIVEN -> Kind.GIVEN;
      case ASSUMED -> asked.holds(step.variable().name()) ? Kind.WORKING : Kind.OTHER_DATA;
      case STEP -> Kind.WORKING;
    };
  }

  private static Kind kind(Action.Plot plot, AskedValues asked) {
    List<Term> curves = plot.curves().stream().map(Action.Curve::value).toList();
    List<Term> all = new ArrayList<>(curves);
    all.add(plot.against());
    plot.marks().forEach(mark -> all.addAll(List.of(mark.x(), mark.y())));
    Action.PlotRange range = plot.range();
    if (range != null) {
      all.addAll(List.of(range.low(), range.high()));
    }
    if (!all.stream().allMatch(asked::isOfData)) {
      return Kind.WORKING;
    }
    return range == null && areData(curves, asked) ? Kind.EXHIBIT : Kind.CURVES;
  }

  /** Whether they only name data, and work nothing out. */
  private static boolean areData(List<Term> terms, AskedValues asked) {
    return terms.stream().allMatch(term -> isName(term) && asked.isOfData(term));
  }

  private static boolean isName(Term term) {
    return term instanceof Term.Ref
        || term instanceof Term.WholeTable
        || (term instanceof Term.Cell cell && isName(cell.target()));
  }

  private static void addParagraphs(Action.Prose prose, AskedValues asked, List<Passage> passages) {
    List<Fragment> fragments = new ArrayList<>();
    List<Term> inserted = new ArrayList<>();
    int values = 0;
    for (Fragment fragment : prose.fragments()) {
      if (fragment instanceof Statement.Words words) {
        String[] pieces = AFTER_BLANK_LINE.split(words.markdown(), -1);
        for (int i = 0; i < pieces.length; i++) {
          if (i > 0) {
            passages.add(paragraph(prose, fragments, inserted));
            fragments = new ArrayList<>();
            inserted = new ArrayList<>();
          }
          fragments.add(new Statement.Words(pieces[i]));
        }
      } else if (fragment instanceof Statement.Inserted value) {
        Term term = prose.inserted().get(values++);
        boolean secret = asked.isGivenAwayBy(term);
        fragments.add(secret ? new Statement.Typeset(value.value()) : value);
        inserted.addAll(secret ? List.of() : List.of(term));
      } else {
        fragments.add(fragment);
      }
    }
    passages.add(paragraph(prose, fragments, inserted));
  }

  private static Passage paragraph(Action prose, List<Fragment> fragments, List<Term> inserted) {
    StringBuilder text = new StringBuilder();
    for (Fragment fragment : fragments) {
      text.append(fragment instanceof Statement.Words words ? words.markdown() : "X");
    }
    return new Passage(prose, Kind.PARAGRAPH, text.toString(), fragments, inserted);
  }
}
