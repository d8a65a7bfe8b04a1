package mdw.render;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import mdw.working.document.Document;
import org.jspecify.annotations.Nullable;

/**
 * What a file says of itself, to a search and to a screen reader. None of it comes from the
 * machine.
 *
 * @param author those of all the worksheets; empty if none names one
 * @param statedLanguage the first that a worksheet sets
 */
public record FileProperties(String title, String author, @Nullable String statedLanguage) {
  /** That of the words which a report adds. */
  public static final String ENGLISH = "en";

  public static FileProperties of(List<Document> documents) {
    Set<String> authors = new LinkedHashSet<>();
    String language = null;
    for (Document document : documents) {
      authors.add(Printable.line(document.origin().author()).strip());
      language = language == null ? document.origin().language() : language;
    }
    authors.remove("");
    String title = documents.size() == 1 ? documents.get(0).title() : "Worksheets";
    return new FileProperties(Printable.line(title), String.join("; ", authors), language);
  }

  public String language() {
    return statedLanguage == null ? ENGLISH : statedLanguage;
  }
}
