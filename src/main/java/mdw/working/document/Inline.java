package mdw.working.document;

import mdw.working.notation.Notation;

/** A piece of a sentence. */
public sealed interface Inline {
  /** Plain text, except in {@link Block.Prose}, where it is Markdown. */
  record Words(String text) implements Inline {}

  record Formula(Notation notation) implements Inline {}
}
