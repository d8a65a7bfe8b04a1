package mdw.doc;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import mdw.source.Spelling;
import mdw.units.NamedUnit;
import org.jspecify.annotations.Nullable;

/** Answers what {@code mdw doc} is asked, and writes the reference pages. */
public final class Manual {
  private static final int MOST_HITS = 25;

  private final LibraryContents contents;

  public Manual(LibraryContents contents) {
    this.contents = contents;
  }

  public Article modules() {
    return new Article(
        List.of(
            new Article.Rows(
                List.of("Module", "Holds"),
                contents.modules().stream()
                    .map(module -> List.of(module.name(), module.description().replace('\n', ' ')))
                    .toList(),
                1),
            new Article.Paragraph(
                "`mdw doc MODULE` lists a module, `mdw doc NAME` explains a name, and other words are searched for.\n"
                    + "`mdw doc functions` and `mdw doc units` list what needs no `use`.")));
  }

  /** What bears the name, or else what a search finds; null if that is nothing. */
  public @Nullable Article lookUp(String query) {
    LibraryContents.Chapter module = contents.module(query);
    if (module != null) {
      return module.overview();
    }
    if (query.equals("units")) {
      return UnitArticles.list();
    }
    if (query.equals("functions")) {
      return functions();
    }
    List<Article.Part> parts = new ArrayList<>();
    for (Entry entry : contents.entries()) {
      if (entry.name().equals(query)) {
        parts.add(new Article.Heading(1, query));
        parts.addAll(entry.article().parts());
      }
    }
    boolean named = !parts.isEmpty();
    Article unit = query.contains(" ") ? null : UnitArticles.of(query);
    if (unit != null) {
      parts.add(new Article.Heading(1, query));
      parts.addAll(unit.parts());
    }
    // `bar` is a unit, and a word too.
    if (!named && (unit == null || query.matches("[a-z]{3,}"))) {
      parts.addAll(hits(Search.find(query, contents.entries())));
    }
    return parts.isEmpty() ? null : new Article(parts);
  }

  /** Queries like one that found nothing, each of which finds something. */
  public List<String> near(String query) {
    List<String> names = new ArrayList<>(List.of("units", "functions"));
    contents.modules().forEach(module -> names.add(module.name()));
    contents.entries().forEach(entry -> names.add(entry.name()));
    NamedUnit.all().forEach(unit -> names.add(unit.name()));
    String name = Spelling.nearest(query, names);
    if (name != null) {
      return List.of(name);
    }
    List<String> words = Search.nearWords(query, contents.entries());
    String together = String.join(" ", words);
    return Search.find(together, contents.entries()).isEmpty() ? words : List.of(together);
  }

  private static List<Article.Part> hits(List<Entry> found) {
    List<Article.Part> parts = new ArrayList<>();
    if (!found.isEmpty()) {
      parts.add(
          new Article.Rows(
              List.of("Name", "Module", "Gives"),
              found.stream()
                  .limit(MOST_HITS)
                  .map(
                      entry ->
                          List.of(
                              entry.name(),
                              entry.module().isEmpty() ? "built in" : entry.module(),
                              entry.summary()))
                  .toList(),
              2));
    }
    if (found.size() > MOST_HITS) {
      parts.add(
          new Article.Paragraph(
              "These are the best "
                  + MOST_HITS
                  + " of "
                  + found.size()
                  + "; add a word to narrow the search."));
    }
    return parts;
  }

  private static Article functions() {
    return new Article(
        List.of(
            new Article.Heading(1, "Built-in functions"),
            new Article.Rows(
                List.of("Function", "Gives"),
                FunctionEntry.all().stream()
                    .map(function -> List.of(function.signature(), function.description()))
                    .toList(),
                1)));
  }

  /** The library's reference in Markdown, by the names of its files. */
  public Map<String, String> reference() {
    Map<String, String> pages = new TreeMap<>();
    StringBuilder index =
        new StringBuilder("# The library\n\n")
            .append("These pages are generated from `stdlib/`, and `mdw doc` prints the same.\n\n")
            .append("| Module | Holds |\n|---|---|\n");
    for (LibraryContents.Chapter module : contents.modules()) {
      String file = module.name() + ".md";
      index
          .append("| [`")
          .append(module.name())
          .append("`](")
          .append(file)
          .append(") | ")
          .append(module.description().replace('\n', ' '))
          .append(" |\n");
      pages.put(file, page(module).markdown());
    }
    pages.put("README.md", index.toString());
    return pages;
  }

  private static Article page(LibraryContents.Chapter module) {
    List<Article.Part> parts = module.opening();
    List<String> contentsList = new ArrayList<>();
    for (LibraryContents.Section section : module.sections()) {
      List<String> links =
          section.entries().stream()
              .map(
                  entry ->
                      "[`" + entry.name() + "`](#" + entry.name().toLowerCase(Locale.ROOT) + ")")
              .toList();
      contentsList.add("- " + section.title() + ": " + String.join(", ", links));
    }
    parts.add(new Article.Paragraph(String.join("\n", contentsList)));
    for (LibraryContents.Section section : module.sections()) {
      parts.add(new Article.Heading(2, section.title()));
      for (Entry entry : section.entries()) {
        parts.add(new Article.Heading(3, entry.name()));
        parts.addAll(entry.article().parts());
      }
    }
    return new Article(parts);
  }
}
