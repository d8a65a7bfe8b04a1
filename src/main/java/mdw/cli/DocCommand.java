package mdw.cli;

import java.util.List;
import mdw.doc.Article;
import mdw.doc.LibraryContents;
import mdw.doc.Manual;

/** {@code mdw doc}: lists, searches and explains the library, the functions and the units. */
final class DocCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "doc",
        "[WORD...]",
        "List, search and explain the library and the units",
        List.of(),
        List.of(
            "mdw doc",
            "mdw doc belts",
            "mdw doc belt tension",
            "mdw doc parallel_keys",
            "mdw doc units"));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    Manual manual = new Manual(LibraryContents.read());
    String query = String.join(" ", arguments.operands()).strip();
    Article article = query.isEmpty() ? manual.modules() : manual.lookUp(query);
    if (article == null) {
      List<String> near = manual.near(query);
      throw new CommandException(
          "nothing in the library matches `" + query + "`",
          near.isEmpty()
              ? "`mdw doc` lists the modules"
              : "try `mdw doc " + String.join("` or `mdw doc ", near) + "`");
    }
    console.print(article.text());
    return OK;
  }
}
