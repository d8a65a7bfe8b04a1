package mdw.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mdw.program.Action;
import mdw.program.Term;
import mdw.source.Image;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.source.Span;
import mdw.syntax.Statement;
import org.jspecify.annotations.Nullable;

/** Checks the values that prose inserts, and loads the pictures that it shows. */
final class ProseCheck {
  private final Session session;
  private final Expressions expressions;

  ProseCheck(Session session, Expressions expressions) {
    this.session = session;
    this.expressions = expressions;
  }

  Action.@Nullable Prose check(Statement.Prose prose) {
    List<Term> inserted = new ArrayList<>();
    for (Statement.Fragment fragment : prose.fragments()) {
      if (fragment instanceof Statement.Inserted value) {
        Term term = expressions.check(value.value());
        inserted.add(
            term.type().isUnknown() || Operations.isElement(term.type().scalar())
                ? term
                : session.fail(Wording.wrongSort(term, "a number, a text or a list")));
      }
    }
    Map<String, Image> images = images(prose.span());
    return Expressions.anyUnknown(inserted)
        ? null
        : new Action.Prose(prose.span(), prose.fragments(), inserted, images);
  }

  /** Each {@code ![text](path)} outside a code span. */
  private Map<String, Image> images(Span span) {
    String text = span.text();
    Map<String, Image> images = new LinkedHashMap<>();
    boolean code = false;
    boolean opened = false;
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) == '\\') {
        at++;
      } else if (text.charAt(at) == '`') {
        code = !code;
      } else if (!code && text.startsWith("![", at)) {
        opened = true;
      } else if (opened && text.startsWith("](", at)) {
        opened = false;
        boolean angled = text.startsWith("<", at + 2);
        int start = at + (angled ? 3 : 2);
        at = start;
        while (at < text.length() && (angled ? ">\n" : ") \n").indexOf(text.charAt(at)) < 0) {
          at++;
        }
        load(new Span(span.source(), span.start() + start, span.start() + at), images);
      }
    }
    return images;
  }

  private void load(Span destination, Map<String, Image> images) {
    String path = destination.text();
    if (path.contains(":") && path.indexOf(':') > 1) {
      session.report(
          Problem.warning(
                  "image-not-shown",
                  destination,
                  "a picture from an address is not fetched; its description is printed instead")
              .withHelp("save it beside the worksheet and give its path"));
      return;
    }
    try {
      Image image = session.usedFiles.image(destination, path.replace("%20", " "));
      if (image == null) {
        session.report(
            Problem.warning(
                    "image-not-shown",
                    destination,
                    "`" + path + "` is neither PNG nor JPEG; its description is printed instead")
                .withHelp("export the picture as PNG"));
      } else {
        images.put(path, image);
      }
    } catch (InputException e) {
      session.report(e.diagnostic());
    }
  }
}
