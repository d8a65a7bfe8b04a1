package mdw.sweep;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import mdw.source.DeepStack;

/** Deals batches of cases to all cores, and hands on their rows in order. */
final class Dispatcher implements AutoCloseable {
  private static final int LARGEST_BATCH = 2048;

  private final int threads = Runtime.getRuntime().availableProcessors();
  private final ExecutorService pool = Executors.newFixedThreadPool(threads, DeepStack::thread);
  private final Deque<CompletableFuture<RowWorker.Batch>> pending = new ArrayDeque<>();
  private final SweepPlan plan;
  private final Sweep.Sink sink;
  private RowWorker.Batch best = new RowWorker.Batch(new byte[0], Double.POSITIVE_INFINITY, 0);
  private long done;

  @SuppressWarnings("ThreadLocalUsage") // Its values end with the pool's threads.
  private final ThreadLocal<RowWorker> workers;

  Dispatcher(SweepPlan plan, Sweep.Sink sink) {
    this.plan = plan;
    this.sink = sink;
    this.workers = ThreadLocal.withInitial(() -> new RowWorker(plan));
  }

  /** False once no more rows are wanted. */
  boolean submit(List<Axis> grid) {
    long batch = Math.max(1, Math.min(LARGEST_BATCH, plan.size() / (100L * threads)));
    long size = SweepPlan.count(1, grid);
    for (long started = 0; started < size; started += batch) {
      if (pending.size() == 4 * threads && !collect()) {
        return false;
      }
      long first = started;
      pending.add(
          CompletableFuture.supplyAsync(
              () -> workers.get().work(grid, first, Math.min(first + batch, size)), pool));
    }
    return true;
  }

  /** False if the best case was sought and none passes. */
  boolean finish() {
    while (!pending.isEmpty()) {
      if (!collect()) {
        return true;
      }
    }
    sink.write(best.rows);
    return plan.best() == null || best.rows.length > 0;
  }

  private boolean collect() {
    RowWorker.Batch next = pending.remove().join();
    boolean wanted = plan.best() != null || sink.write(next.rows);
    best = next.least < best.least ? next : best;
    done += next.cases;
    sink.progress(done, plan.size());
    return wanted;
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
