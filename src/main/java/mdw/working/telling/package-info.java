/** Tells the statements of a run as working. */
@NullMarked
package mdw.working.telling;

import org.jspecify.annotations.NullMarked;
