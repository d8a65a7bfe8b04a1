package mdw.render.element;

import mdw.working.notation.Notation;
import mdw.working.notation.Notation.Sign;

/** How wide a format sets things on one line, in ems, with the spaces that go with them. */
public interface Measure {
  double of(Notation formula);

  double of(Sign sign);

  double of(String words);

  double of(Element.Verdict verdict);
}
