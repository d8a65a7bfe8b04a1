/** Finds and reads the standard library, which ships in the jar. */
@NullMarked
package mdw.library;

import org.jspecify.annotations.NullMarked;
