/** Mathematics to be printed, in no particular format. */
@NullMarked
package mdw.working.notation;

import org.jspecify.annotations.NullMarked;
