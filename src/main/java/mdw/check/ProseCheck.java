package mdw.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mdw.program.Action;
import mdw.program.Term;
import mdw.source.Image;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.source.Span;
import mdw.syntax.Expr;
import mdw.syntax.Statement;
import mdw.syntax.UnitText;
import org.jspecify.annotations.Nullable;

/** Checks the values that prose inserts, and loads the pictures that it shows. */
final class ProseCheck {
  private final Session session;
  private final Expressions expressions;
  private final Steps steps;

  ProseCheck(Session session, Expressions expressions, Steps steps) {
    this.steps = steps;
    this.session = session;
    this.expressions = expressions;
  }

  Action.@Nullable Prose check(Statement.Prose prose) {
    List<Term> inserted = new ArrayList<>();
    List<Statement.Fragment> fragments = new ArrayList<>(prose.fragments());
    for (int i = 0; i < fragments.size(); i++) {
      if (fragments.get(i) instanceof Statement.Inserted value) {
        UnitText unit = value.unit();
        Term term = unit == null ? insertable(value.value()) : converted(value, unit);
        if (term == null) {
          fragments.set(i, new Statement.Words(value.span().text()));
        } else {
          inserted.add(term);
        }
      }
    }
    Map<String, Image> images = images(prose.span());
    return Expressions.anyUnknown(inserted)
        ? null
        : new Action.Prose(prose.span(), fragments, inserted, images);
  }

  private Term insertable(Expr value) {
    Term term = expressions.check(value);
    return term.type().isUnknown() || Operations.isElement(term.type().scalar())
        ? term
        : session.fail(Wording.wrongSort(term, "a number, a text or a list"));
  }

  /**
   * Null where it stays text: braces may hold an arrow that is no conversion, and that is no error.
   */
  private @Nullable Term converted(Statement.Inserted value, UnitText text) {
    Problems found = new Problems();
    Term term =
        session.reportingTo(
            found,
            () -> {
              Term checked = insertable(value.value());
              return steps.finish(checked, new Statement.Finish(text, null, null, 0)) == null
                  ? new Term.Invalid(checked.span())
                  : checked;
            });
    for (Problem fault : found.list()) {
      if (fault.isError()) {
        session.report(
            Problem.warning(
                    "formula-as-text",
                    value.span(),
                    "this is printed as typed, since " + fault.message())
                .withHelp(
                    Objects.requireNonNullElse(fault.help(), "mend it")
                        + "; for a brace as text write `\\{`"));
        return null;
      }
    }
    found.list().forEach(session::report);
    return term;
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
