/** A checked worksheet: its actions, terms, types and tables. */
@NullMarked
package mdw.program;

import org.jspecify.annotations.NullMarked;
