package mdw.working.telling;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mdw.working.document.Block;
import mdw.working.document.Inline;

/** The answers of a sheet and its failures, under the labels of the parts that they belong to. */
final class AnswerKey {
  private final List<Block> key = new ArrayList<>();
  private final List<Block> unlabelled = new ArrayList<>();

  /** What has been passed since the last answer, by key. */
  private final Map<String, String> labels = new LinkedHashMap<>();

  private int parts;

  private AnswerKey() {}

  static List<Block> of(List<Block> told) {
    AnswerKey answers = new AnswerKey();
    for (int at = 0; at < told.size(); at++) {
      Block block = told.get(at);
      if (block instanceof Block.Heading heading && (at == 0 || heading.level() == 1)) {
        answers.labels.clear();
        answers.add(heading);
      } else {
        answers.read(block);
      }
    }
    // One label for all the answers tells nothing.
    return answers.parts > 1 ? answers.key : answers.unlabelled;
  }

  private void read(Block block) {
    if (block instanceof Block.Heading heading) {
      PaperWording.labels(heading.text()).forEach(label -> pass(label, heading.text()));
    } else if (block instanceof Block.Prose prose) {
      StringBuilder text = new StringBuilder();
      for (Inline part : prose.parts()) {
        text.append(part instanceof Inline.Words words ? words.text() : "X");
      }
      PaperWording.labels(text.toString()).forEach(label -> pass(label, label));
    } else if (block instanceof Block.Answer) {
      if (!labels.isEmpty()) {
        key.add(new Block.Heading(3, String.join(", ", labels.values())));
        labels.clear();
        parts++;
      }
      add(block);
    } else if (block instanceof Block.Note note && note.alarming()) {
      add(block);
    }
  }

  /** A label that comes again heads the solution of that part alone. */
  private void pass(String label, String wording) {
    String mark = PaperWording.key(label);
    String earlier = labels.get(mark);
    if (earlier != null) {
      labels.keySet().removeIf(other -> !other.startsWith("Q"));
    }
    labels.put(mark, earlier != null && earlier.length() > wording.length() ? earlier : wording);
  }

  private void add(Block block) {
    key.add(block);
    unlabelled.add(block);
  }
}
