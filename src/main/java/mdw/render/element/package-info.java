/** The few things that stand on a page, and the lowering of a document's blocks to them. */
@NullMarked
package mdw.render.element;

import org.jspecify.annotations.NullMarked;
