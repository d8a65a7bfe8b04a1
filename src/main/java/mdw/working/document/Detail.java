package mdw.working.document;

/** How much of each step is printed. */
public enum Detail {
  /** Formula, values with their units, result. */
  FULL,
  /** Formula, bare numbers in one consistent system, result. */
  NUMBERS,
  /** Formula and result. */
  BRIEF,
  /** As {@link #FULL}, with nothing left out: hidden steps too. */
  AUDIT
}
