package mdw.lsp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** Tells the editor the diagnostics of each worksheet whose analysis has changed. */
final class Publisher {
  private final Buffers buffers;
  private final Abilities abilities;
  private final Map<String, Analysis> published = new HashMap<>();
  private @Nullable LanguageClient client;

  Publisher(Buffers buffers, Abilities abilities) {
    this.abilities = abilities;
    this.buffers = buffers;
  }

  void connect(LanguageClient editor) {
    client = editor;
  }

  void disconnect() {
    client = null;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The editor's reply to a refresh is empty.
  void publish() {
    LanguageClient editor = client;
    if (editor == null) {
      return;
    }
    Set<String> closed = new HashSet<>(published.keySet());
    List<Buffer> open = new ArrayList<>(buffers.worksheets());
    // The one that was edited last comes first.
    Collections.reverse(open);
    boolean changedFromOutside = false;
    for (Buffer buffer : open) {
      closed.remove(buffer.uri());
      Analysis sheet = Objects.requireNonNull(buffers.analysis(buffer.uri()));
      Analysis before = published.put(buffer.uri(), sheet);
      if (before != sheet) {
        changedFromOutside |= before != null && before.buffer().equals(buffer);
        editor.publishDiagnostics(
            new PublishDiagnosticsParams(
                buffer.uri(), EditorDiagnostics.of(sheet, buffers, abilities), buffer.version()));
      }
    }
    for (String uri : closed) {
      published.remove(uri);
      editor.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
    }
    if (changedFromOutside && abilities.refreshesHints()) {
      editor.refreshInlayHints();
    }
  }
}
