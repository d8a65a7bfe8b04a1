package mdw.working.document;

/** Which part of a worksheet is printed. */
public enum Part {
  ALL,
  QUESTION,
  ANSWERS
}
