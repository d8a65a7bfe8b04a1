package mdw.render;

import java.util.List;
import mdw.working.document.Document;

/** Writes documents in one format. It computes and decides nothing. */
public interface Writer {
  /** Several documents become one, with a table of contents. */
  Output write(List<Document> documents, Page page);
}
