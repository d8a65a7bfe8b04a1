package mdw.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import mdw.program.Dependencies;
import mdw.program.Program;
import mdw.program.Term;
import mdw.program.Variable;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.source.Span;
import mdw.source.Workspace;
import mdw.units.Dimension;
import mdw.units.Kind;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** What the files and formulas of one worksheet share while they are checked. */
final class Session {
  private static final int MOST_NODES = 2_000_000;
  private static final int MOST_SUGGESTIONS = 50;

  final Workspace workspace;
  final Source main;
  final Scope.Slots globals = new Scope.Slots(true);
  final List<Program.Reference> references = new ArrayList<>();
  final TableReadings tables = new TableReadings();
  final Aliases aliases = new Aliases();
  final Percentages percentages = new Percentages(this);
  final Grams grams = new Grams(this);
  final Constants constants = new Constants();

  /** Plain numbers that are used as angles; a call looks here for its parameters. */
  final Set<Variable> takenAsRadians = new HashSet<>();

  /** The same for those that stand where degrees, rpm or the like are expected. */
  final Map<Variable, Unit> takenAsMeasured = new HashMap<>();

  final AngleMeasures measures = new AngleMeasures();
  final NaturalRates naturalRates = new NaturalRates(constants);
  final DegreeFigures degrees = new DegreeFigures(constants);
  final Sixties sixties = new Sixties();
  final KelvinOrigins kelvins = new KelvinOrigins();
  final AngleRules angles = new AngleRules(this);
  final TemperatureRules temperatures = new TemperatureRules(this);
  final Suspects suspects = new Suspects();

  final Dependencies dependencies = new Dependencies();
  final Routines routines = new Routines(this);
  final UsedFiles usedFiles = new UsedFiles(this);
  final Replacements replacements;

  private Problems out;
  private Watches watches = new Watches();
  private @Nullable Inference inference;
  private int nodes;
  private int suggestions;

  Session(Workspace workspace, Source main, List<Source> replacements, Problems out) {
    this.workspace = workspace;
    this.main = main;
    this.out = out;
    this.replacements = new Replacements(replacements, out);
  }

  Problems diagnostics() {
    return out;
  }

  void report(Problem diagnostic) {
    out.add(diagnostic);
  }

  /** Reports a formula whose value is probably 2π out, so that its uses draw no more advice. */
  void reportSuspect(Problem diagnostic) {
    if (inference == null) {
      suspects.warnedAt(diagnostic.span());
    }
    report(diagnostic);
  }

  /** Those of the frame that is being checked. */
  Watches watches() {
    return watches;
  }

  /** Does the work with its watches going elsewhere. */
  <T extends @Nullable Object> T watching(Watches elsewhere, Supplier<T> work) {
    Watches before = watches;
    watches = elsewhere;
    try {
      return work.get();
    } finally {
      watches = before;
    }
  }

  /** Reports an error, and gives what stands in for the faulty term. */
  Term fail(Problem error) {
    report(error);
    return new Term.Invalid(error.span());
  }

  /** Does the work with its diagnostics going elsewhere. */
  <T> T reportingTo(Problems elsewhere, Supplier<T> work) {
    Problems before = out;
    out = elsewhere;
    try {
      return work.get();
    } finally {
      out = before;
    }
  }

  /** Does the work, noting what it demands of the unknowns, and gives its diagnostics. */
  Problems inferring(Inference found, Runnable work) {
    Inference before = inference;
    Problems faults = new Problems();
    inference = found;
    try {
      return watching(
          new Watches(),
          () ->
              reportingTo(
                  faults,
                  () -> {
                    work.run();
                    return faults;
                  }));
    } finally {
      inference = before;
    }
  }

  @Nullable Inference inference() {
    return inference;
  }

  /** Whether the dimensions are equal, or can be made so by the choice of an unknown's. */
  boolean agree(Dimension a, Dimension b) {
    if (inference != null && (a.hasUnknowns() || b.hasUnknowns())) {
      inference.equate(a, b);
      return true;
    }
    return a.equals(b);
  }

  /** Notes that a term, if it is an unknown, is treated as being of this kind. */
  void hint(Term term, Kind kind) {
    if (inference != null && term.type().kind() == Kind.PLAIN) {
      inference.hint(term.type().dimension(), Rotation.beforeConversion(term, kind));
    }
  }

  void refer(Span use, Span definition) {
    if (use.source() == main && inference == null) {
      references.add(new Program.Reference(use, definition));
    }
  }

  void countNode(Span at) {
    countNodes(1, at);
  }

  void countNodes(int count, Span at) {
    nodes += count;
    if (nodes > MOST_NODES) {
      throw new InputException(
          Problem.error("limit-exceeded", at, "this worksheet is too large to check")
              .withHelp("split it, or give the parameters of its formulas units"));
    }
  }

  boolean exhausted() {
    return nodes > MOST_NODES;
  }

  /** Searching every name for a near one is dear, so only the first errors get the search. */
  boolean maySuggest() {
    return ++suggestions <= MOST_SUGGESTIONS;
  }
}
