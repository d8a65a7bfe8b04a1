package mdw.eval;

import java.util.Arrays;

/**
 * Positions of a list in the order of their keys, for searching by halves. Ties keep their order.
 */
final class SortedKeys {
  private final int[] positions;
  private final double[] keys;

  /** The positions rise, and each has a key in {@code all}. */
  SortedKeys(double[] all, int[] among) {
    positions = among.clone();
    boolean rising = true;
    for (int i = 1; i < among.length && rising; i++) {
      rising = all[among[i - 1]] <= all[among[i]];
    }
    if (!rising) {
      Integer[] order = Arrays.stream(among).boxed().toArray(Integer[]::new);
      Arrays.sort(order, (a, b) -> Double.compare(all[a] + 0.0, all[b] + 0.0));
      Arrays.setAll(positions, rank -> order[rank]);
    }
    keys = new double[positions.length];
    for (int rank = 0; rank < keys.length; rank++) {
      keys[rank] = all[positions[rank]];
    }
  }

  int size() {
    return keys.length;
  }

  int position(int rank) {
    return positions[rank];
  }

  double key(int rank) {
    return keys[rank];
  }

  /** How many keys are less than the value, and not only by dust. */
  int countBelow(double value) {
    return count(value, 0);
  }

  /** How many keys are at most the value, or above it only by dust. */
  int countUpTo(double value) {
    return count(value, 1);
  }

  private int count(double value, int order) {
    int low = 0;
    int high = keys.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (Dust.compare(keys[middle], value) < order) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The rank of the first key that is exactly this one. */
  int firstTie(int rank) {
    int low = countBelow(keys[rank]);
    while (keys[low] < keys[rank]) {
      low++;
    }
    return low;
  }

  /** The first position in the list of those in a run of ranks. */
  int first(int from, int to) {
    int first = positions[from];
    if (keys[from] != keys[to - 1]) {
      for (int rank = from + 1; rank < to; rank++) {
        first = Math.min(first, positions[rank]);
      }
    }
    return first;
  }

  /** The positions of a run of ranks, in the order of the list. */
  int[] positions(int from, int to) {
    int[] run = Arrays.copyOfRange(positions, from, to);
    Arrays.sort(run);
    return run;
  }
}
