package mdw.eval;

import java.util.HashMap;
import java.util.Map;

/** Some rows of a table, to be interpolated in along one column. */
final class KeyedRows {
  final int[] positions;
  final SortedKeys sorted;

  /** The first position whose key repeats or turns back; -1 if they rise or fall throughout. */
  final int disorder;

  /** Whether that key repeats. */
  final boolean repeats;

  private final Map<Double, KeyedRows> groups = new HashMap<>();

  KeyedRows(double[] keys, int[] positions) {
    this.positions = positions;
    sorted = new SortedKeys(keys, positions);
    int direction = 0;
    int order = 0;
    int i = 1;
    for (; i < positions.length; i++) {
      order = Dust.compare(keys[positions[i]], keys[positions[i - 1]]);
      if (order == 0 || order == -direction) {
        break;
      }
      direction = order;
    }
    disorder = i < positions.length ? positions[i] : -1;
    repeats = order == 0;
  }

  /** The first of the rows that have this key. */
  int first(double key) {
    return sorted.first(sorted.countBelow(key), sorted.countUpTo(key));
  }

  /** The rows that have this key, to be read along the keys of the next way. */
  KeyedRows having(double key, double[] nextKeys) {
    KeyedRows group = groups.get(key);
    if (group == null) {
      group =
          new KeyedRows(nextKeys, sorted.positions(sorted.countBelow(key), sorted.countUpTo(key)));
      groups.put(key, group);
    }
    return group;
  }
}
