package mdw.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import mdw.library.Library;
import mdw.library.LibraryFile;
import mdw.program.Action;
import mdw.source.Problem;
import mdw.source.Span;
import mdw.syntax.Identifier;
import mdw.syntax.Statement;
import org.jspecify.annotations.Nullable;

/** Checks the statements that bring in names but compute nothing: use, def and set. */
final class Declarations {
  private static final List<String> TITLE_SETTINGS =
      List.of("project", "author", "checker", "revision", "date");

  private final Session session;
  private final Scope scope;

  Declarations(Session session, Scope scope) {
    this.session = session;
    this.scope = scope;
  }

  /** Whether the scope can take the name; if not, that is reported. */
  static boolean isFree(Session session, Scope scope, Identifier name) {
    Scope.Entry before = scope.ownEntries().get(name.name());
    if (before != null) {
      session.report(duplicate(name.span(), name.name(), before.span()));
    } else if (name.name().equals("pi")) {
      session.report(
          Problem.error("duplicate-name", name.span(), "`pi` is built in")
              .withHelp("remove this line, or choose another name, such as `p_i`"));
    }
    return before == null && !name.name().equals("pi");
  }

  static Problem duplicate(Span span, String name, Span first) {
    String place =
        "line "
            + first.line()
            + (first.source() == span.source() ? "" : " of " + first.source().name());
    return Problem.error("duplicate-name", span, "`" + name + "` is already defined, on " + place)
        .withHelp(
            "a name has one value: call this one `" + name + "_2`, or round the first with `say`");
  }

  void useModule(Statement.UseModule use) {
    Identifier name = use.module();
    LibraryFile module = Library.module(name.name());
    if (module == null) {
      List<String> known = Library.moduleNames();
      Problem error =
          Problem.error(
              "unknown-module", name.span(), "the library has no module `" + name.name() + "`");
      session.report(
          UnknownNames.near(
              error,
              name.name(),
              known,
              "`mdw doc` lists the modules; a file of your own goes in quotes: `use \""
                  + name.name()
                  + ".mdw\"`"));
      scope.namespace().markIncomplete();
    } else {
      session.refer(name.span(), new Span(module.source(), 0, 0));
      scope.namespace().use(module);
    }
  }

  void define(Statement.Def definition) {
    Namespace namespace = scope.namespace();
    Identifier name = definition.name();
    Namespace.Entry before = namespace.own(name.name());
    if (before != null) {
      session.report(
          duplicate(name.span(), name.name(), before.span())
              .withHelp("give one of the two another name"));
    }
    Namespace.Formula formula =
        new Namespace.Formula(
            definition, scope, scope.ownEntries().size(), namespace.frozen(), false);
    boolean sound = false;
    try {
      sound = session.routines.isSound(formula);
    } finally {
      namespace.put(name.name(), name.span(), sound ? formula : null);
    }
  }

  @Nullable Action setting(Statement.Setting setting) {
    String name = setting.name().name();
    List<String> allowed =
        switch (name) {
          case "digits" -> List.of("2", "3", "4", "5", "6", "7", "8", "9", "10", "11", "12");
          case "units" -> List.of("si", "us");
          case "summary" -> List.of("on", "off");
          case "layout" -> List.of("compact", "stacked");
          default -> List.of();
        };
    if (name.equals("language")) {
      return language(setting);
    }
    if (allowed.isEmpty() && !TITLE_SETTINGS.contains(name)) {
      List<String> known =
          new ArrayList<>(List.of("digits", "units", "summary", "layout", "language"));
      known.addAll(TITLE_SETTINGS);
      session.report(
          UnknownNames.near(
              Problem.error(
                  "bad-setting", setting.name().span(), "there is no setting `" + name + "`"),
              name,
              known,
              "the settings are " + String.join(", ", known)));
      return null;
    }
    String value = allowed.isEmpty() ? setting.value() : setting.value().toLowerCase(Locale.ROOT);
    if (!allowed.isEmpty() && !allowed.contains(value)) {
      session.report(
          Problem.error(
                  "bad-setting",
                  setting.valueSpan(),
                  "`" + name + "` cannot be `" + setting.value() + "`")
              .withHelp(
                  "write "
                      + (allowed.size() > 2
                          ? "a whole number from 2 to 12"
                          : "`" + String.join("` or `", allowed) + "`")));
      return null;
    }
    return new Action.Setting(setting.span(), name, value);
  }

  /** A tag of BCP 47 that starts with a code of ISO 639, which a name such as "German" does not. */
  private @Nullable Action language(Statement.Setting setting) {
    if (setting.value().matches("[A-Za-z]{2,3}(-[A-Za-z0-9]{2,8}){0,4}")) {
      return new Action.Setting(setting.span(), "language", setting.value());
    }
    session.report(
        Problem.error(
                "bad-setting",
                setting.valueSpan(),
                "`language` cannot be `" + setting.value() + "`")
            .withHelp("write the language's code in quotes, such as `\"de\"` or `\"pt-BR\"`"));
    return null;
  }
}
