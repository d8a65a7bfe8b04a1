package mdw.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mdw.library.LibraryEntry;
import mdw.library.LibraryFile;
import mdw.source.Span;
import mdw.syntax.Statement;
import org.jspecify.annotations.Nullable;

/** The formulas and library modules that one file can use. */
final class Namespace {
  /**
   * A formula with what it could see where it was defined.
   *
   * @param horizon how many of the file's variables came before it
   */
  record Formula(
      Statement.Def definition, Scope home, int horizon, Namespace visible, boolean inLibrary) {}

  /** A formula that is null has an error, already reported. */
  record Entry(int order, Span span, @Nullable Formula formula) {}

  private final Map<String, Entry> formulas;
  private final int horizon;
  private final List<LibraryFile> modules;
  private final Set<String> ownVariables;
  private final Set<String> ownFormulas;
  private final @Nullable LibraryFile libraryFile;
  private boolean incomplete;

  private Namespace(
      Map<String, Entry> formulas,
      int horizon,
      List<LibraryFile> modules,
      Set<String> ownVariables,
      Set<String> ownFormulas,
      @Nullable LibraryFile libraryFile) {
    this.formulas = formulas;
    this.horizon = horizon;
    this.modules = modules;
    this.ownVariables = ownVariables;
    this.ownFormulas = ownFormulas;
    this.libraryFile = libraryFile;
  }

  /** The two sets hold what the file defines anywhere, which hides the library throughout. */
  static Namespace ofFile(Set<String> ownVariables, Set<String> ownFormulas) {
    return new Namespace(
        new LinkedHashMap<>(),
        Integer.MAX_VALUE,
        new ArrayList<>(),
        ownVariables,
        ownFormulas,
        null);
  }

  static Formula formulaOf(LibraryEntry entry) {
    Namespace namespace = new Namespace(Map.of(), 0, List.of(), Set.of(), Set.of(), entry.file());
    return new Formula(
        (Statement.Def) entry.statement(),
        Scope.ofFile(namespace, new Scope.Slots(true)),
        0,
        namespace,
        true);
  }

  /** What is visible now, unchanged by later statements. */
  Namespace frozen() {
    Namespace frozen =
        new Namespace(
            formulas,
            formulas.size(),
            List.copyOf(modules),
            ownVariables,
            ownFormulas,
            libraryFile);
    frozen.incomplete = incomplete;
    return frozen;
  }

  void use(LibraryFile module) {
    if (!modules.contains(module)) {
      modules.add(module);
    }
  }

  /** After a {@code use} that failed, an unknown name may well be one that it would supply. */
  void markIncomplete() {
    incomplete = true;
  }

  boolean isIncomplete() {
    return incomplete;
  }

  Map<String, Entry> ownEntries() {
    return formulas;
  }

  void put(String name, Span span, @Nullable Formula formula) {
    formulas.putIfAbsent(name, new Entry(formulas.size(), span, formula));
  }

  @Nullable Entry own(String name) {
    Entry entry = formulas.get(name);
    return entry != null && entry.order() < horizon ? entry : null;
  }

  /** Whether the file defines the name somewhere, perhaps further down. */
  boolean defines(String name, boolean variable) {
    return (variable ? ownVariables : ownFormulas).contains(name);
  }

  @Nullable LibraryEntry fromLibrary(String name, boolean table) {
    if (libraryFile != null) {
      return libraryFile.visible(name, table);
    }
    for (int i = 0; i < modules.size() && !defines(name, table); i++) {
      LibraryEntry entry = modules.get(i).exported(name, table);
      if (entry != null) {
        return entry;
      }
    }
    return null;
  }
}
