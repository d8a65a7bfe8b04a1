package mdw.tabular;

import java.util.function.Predicate;
import mdw.source.Grid;

/** A table in a file that may be too long to hold whole. */
public interface TableRows {
  /** The name of the file. */
  String name();

  /** The header, with no rows. */
  Grid header();

  /**
   * Gives the rows in order, some at a time. It stops and is false once the reader returns false.
   *
   * @throws InputException if a row is malformed
   */
  boolean read(Predicate<Grid> reader);
}
