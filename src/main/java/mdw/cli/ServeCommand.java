package mdw.cli;

import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import mdw.Report;
import mdw.serve.Preview;
import mdw.serve.PreviewRun;
import mdw.serve.Watcher;
import mdw.source.Storage;
import mdw.working.document.Detail;

/** {@code mdw serve}: the report in a browser, kept up to date. */
final class ServeCommand implements Command {
  private static final int LAST_PORT = 65535;
  private static final Option PORT =
      Option.value("--port", "N", "Listen on this port; default: any free one");

  @Override
  public Usage usage() {
    return new Usage(
        "serve",
        "FILE",
        "Show the report in a browser, and update it on every save",
        List.of(PORT, RunCommand.WORKING, Inputs.ROOT),
        List.of("mdw serve shaft.mdw", "mdw serve shaft.mdw --port 8080"));
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    int port = port(arguments);
    Path file = Inputs.toWatch(arguments).get(0);
    Detail detail =
        Detail.valueOf(arguments.choice(RunCommand.WORKING, Report.Working.FULL).name());
    Watcher<PreviewRun> watcher =
        new Watcher<>(
            List.of(file),
            () -> PreviewRun.at(file, Inputs.workspace(file, arguments), detail, Faults::describe),
            PreviewRun::filesRead);
    try (Preview preview = new Preview(port, watcher.current())) {
      console.print(preview.address() + "\n");
      if (console.terminal().err()) {
        console.printErr("Open this address in a browser. Ctrl-C stops.\n");
      }
      while (watcher.awaitChange()) {
        preview.show(watcher.current());
      }
    } catch (BindException e) {
      throw new CommandException(
          "cannot listen on port " + port + ": " + Storage.reason(e),
          "leave out `--port` to take a free one");
    }
    return OK;
  }

  private static int port(Arguments arguments) {
    String typed = Objects.requireNonNullElse(arguments.value(PORT), "0");
    if (!typed.matches("[0-9]{1,5}") || Integer.parseInt(typed) > LAST_PORT) {
      throw arguments.mistake("a port is a number up to " + LAST_PORT + ", not `" + typed + "`");
    }
    return Integer.parseInt(typed);
  }
}
