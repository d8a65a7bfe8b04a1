package mdw.check;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Variable;
import mdw.source.Problem;
import mdw.syntax.Statement;
import mdw.units.Dimension;
import mdw.units.Unit;
import mdw.units.Units;
import org.jspecify.annotations.Nullable;

/** Spots a {@code 3 g} that was meant as three times gravity, and is three grams. */
final class Grams {
  private static final Dimension ACCELERATION = Dimension.FORCE.over(Dimension.MASS);

  /** A figure from here up is a mass far more often than an acceleration. */
  private static final double SURELY_A_MASS = 0.1;

  private final Session session;

  /** The variables that are typed in {@code g}, and have had no warning. */
  private final Set<Variable> inGrams = new HashSet<>();

  private boolean seen;

  Grams(Session session) {
    this.session = session;
  }

  /** Until this is called, steps need no search. */
  void note(Unit unit) {
    seen |= unit.ascii().equals("g");
  }

  void examine(Statement.Step step, Term value, Variable variable, Scope scope) {
    Term grams = seen ? find(value) : null;
    if (grams == null) {
      return;
    }
    Dimension dimension = value.type().dimension();
    double masses = dimension.exponent(Dimension.MASS_AXIS).value();
    Variable gravity = scope.variable("g");
    boolean hasGravity = gravity != null && gravity.type().dimension().equals(ACCELERATION);
    boolean isMass = dimension.equals(Dimension.MASS);
    boolean unlikely = isMass ? !namesMass(step) : masses < 0;
    if (masses == 2 || (hasGravity && unlikely && grams instanceof Term.Literal)) {
      session.report(warning(grams, hasGravity));
    } else if (isMass) {
      inGrams.add(variable);
    }
  }

  private @Nullable Term find(Term term) {
    if (term instanceof Term.Ref ref ? inGrams.contains(ref.variable()) : isFewGrams(term)) {
      return term;
    }
    for (Term child : Terms.children(term)) {
      Term found = find(child);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static boolean isFewGrams(Term term) {
    return term instanceof Term.Literal literal
        && literal.unit().ascii().equals("g")
        && literal.span().text().endsWith("g")
        && Math.abs(literal.value()) < SURELY_A_MASS;
  }

  private static boolean namesMass(Statement.Step step) {
    String words = (step.name().name() + " " + step.finish().label()).toLowerCase(Locale.ROOT);
    return words.matches("(?s)d?m[_0-9' ].*|.*(mass|weigh).*");
  }

  private static Problem warning(Term grams, boolean hasGravity) {
    String digits = grams instanceof Term.Literal literal ? literal.digits() : "3";
    Problem warning =
        Problem.warning(
                Units.DOUBTFUL,
                grams.span(),
                "`" + Wording.excerpt(grams) + "` is a mass in grams, not a multiple of gravity")
            .withHelp(
                (hasGravity ? "for gravity write `" : "define `g = 9.81 m/s^2` and write `")
                    + digits
                    + "*g`; for a mass, `"
                    + digits
                    + " gram`");
    return hasGravity && grams instanceof Term.Literal
        ? warning.withFix(grams.span(), digits + "*g").withFix(grams.span(), digits + " gram")
        : warning;
  }
}
