/** What a run comes to: a document for people and a ledger for programs. */
@NullMarked
package mdw.working.document;

import org.jspecify.annotations.NullMarked;
