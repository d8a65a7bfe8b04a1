package mdw.render;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;

/** The texts of the last few keys, as a page prints the same names and units over and over. */
final class RecentTexts<K> {
  private static final int SLOTS = 256;

  private record Entry<K>(K key, String text) {}

  private final AtomicReferenceArray<Entry<K>> entries = new AtomicReferenceArray<>(SLOTS);
  private final Function<K, String> spelling;

  RecentTexts(Function<K, String> spelling) {
    this.spelling = spelling;
  }

  String of(K key) {
    int slot = key.hashCode() & (SLOTS - 1);
    Entry<K> entry = entries.get(slot);
    if (entry == null || !entry.key().equals(key)) {
      entry = new Entry<>(key, spelling.apply(key));
      entries.set(slot, entry);
    }
    return entry.text();
  }
}
