package mdw.sweep;

import java.nio.charset.StandardCharsets;
import java.util.List;
import mdw.source.DeepStack;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.source.Workspace;
import mdw.syntax.Parser;

/** Runs a worksheet over many cases, on all cores, and gives its rows in order. */
public final class Sweep {
  /** Where the rows go. */
  public interface Sink {
    /** False once no more rows are wanted. */
    boolean write(byte[] rows);

    void progress(long done, long all);
  }

  private final SweepPlan plan;

  private Sweep(SweepPlan plan) {
    this.plan = plan;
  }

  /**
   * Parses and checks the worksheet, leaving its warnings in {@code out}.
   *
   * @throws Refusal if there is an error
   */
  public static Sweep prepare(Source source, Workspace workspace, Request request, Problems out) {
    return DeepStack.call(
        () -> {
          SweptSheet subject =
              new SweptSheet(
                  Parser.parse(source, out),
                  workspace,
                  request.set().stream().map(text -> Source.of("--set", text)).toList());
          subject.check(List.of(), List.of(), out);
          return new Sweep(SweepPlan.of(subject, request, out));
        });
  }

  /** False if the best case was sought and none passes. Only a few batches are ever in memory. */
  public boolean run(Sink sink) {
    try (Dispatcher dispatcher = new Dispatcher(plan, sink)) {
      if (sink.write(plan.header().getBytes(StandardCharsets.UTF_8))
          && plan.readGrids(dispatcher::submit)) {
        return dispatcher.finish();
      }
      return true;
    }
  }
}
