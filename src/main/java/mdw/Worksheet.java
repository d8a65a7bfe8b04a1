package mdw;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import mdw.check.Checker;
import mdw.eval.Interpreter;
import mdw.eval.Run;
import mdw.program.Program;
import mdw.source.Decoder;
import mdw.source.DeepStack;
import mdw.source.InputException;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.source.Workspace;
import mdw.syntax.Parser;
import mdw.syntax.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * A worksheet to be worked, and the entry to the API. It is immutable, and may be run again and
 * from several threads; each run reads its files afresh.
 */
public final class Worksheet {
  private final String name;
  private final Function<Workspace, Source> content;
  private final Path place;
  private final @Nullable Path root;
  private final Map<String, String> data;

  private Worksheet(
      String name,
      Function<Workspace, Source> content,
      Path place,
      @Nullable Path root,
      Map<String, String> data) {
    this.name = name;
    this.content = content;
    this.place = place;
    this.root = root;
    this.data = data;
  }

  /** The worksheet in a file. One that cannot be read gives a result with an error. */
  public static Worksheet ofFile(Path file) {
    return new Worksheet(file.toString(), workspace -> workspace.open(file), file, null, Map.of());
  }

  /**
   * A worksheet held in memory. The files that it uses are sought from the working folder.
   *
   * @param name what diagnostics call it
   */
  public static Worksheet ofText(String name, String text) {
    return ofBytes(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Like {@link #ofText}, with the encoding told from the bytes as it is for a file. */
  public static Worksheet ofBytes(String name, byte[] bytes) {
    byte[] copy = bytes.clone();
    return new Worksheet(
        name, workspace -> Decoder.decode(name, null, copy), Path.of("-"), null, Map.of());
  }

  /**
   * The same worksheet, allowed to read only files under this folder. The default is its git work
   * tree, or else its own folder.
   */
  public Worksheet withRoot(Path folder) {
    return new Worksheet(name, content, place, folder, data);
  }

  /**
   * The same worksheet with one of its data replaced, as in {@code withData("P", "40 kW")}.
   *
   * @param value in worksheet syntax
   */
  public Worksheet withData(String variable, String value) {
    Map<String, String> more = new LinkedHashMap<>(data);
    more.put(variable, value);
    return new Worksheet(name, content, place, root, more);
  }

  /** The file's path as it was given, or the name given with the text. */
  public String name() {
    return name;
  }

  /** Works the sheet. Faults in it are diagnostics of the result, never exceptions. */
  public Result run() {
    return DeepStack.call(this::work);
  }

  private Result work() {
    Problems diagnostics = new Problems();
    Workspace workspace = root == null ? Workspace.around(place) : Workspace.under(root);
    Run run = null;
    try {
      Source source = content.apply(workspace);
      Sheet sheet = Parser.parse(source, diagnostics);
      Program program = Checker.check(sheet, workspace, replacements(), diagnostics);
      run = Interpreter.run(program, diagnostics);
    } catch (InputException e) {
      diagnostics.add(e.diagnostic());
    }
    return new Result(name, run, diagnostics, workspace.filesRead());
  }

  private List<Source> replacements() {
    List<Source> replacements = new ArrayList<>();
    for (Map.Entry<String, String> entry : data.entrySet()) {
      replacements.add(
          Source.of("--set " + entry.getKey(), entry.getKey() + "=" + entry.getValue()));
    }
    return replacements;
  }
}
