package mdw.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.util.List;
import mdw.source.DeepStack;
import mdw.source.InputException;
import mdw.source.ProblemText;

/** The {@code mdw} command. Whatever goes wrong leaves it as a message and an exit status. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    OutputStream err = new FileOutputStream(FileDescriptor.err);
    Console console = new Console(System.in, out, err, Terminal.detect());
    Thread.setDefaultUncaughtExceptionHandler((thread, e) -> console.error(Faults.describe(e)));
    System.exit(run(List.of(args), console));
  }

  /** Runs the command in this process, as if on no terminal, and returns its exit status. */
  public static int run(List<String> args, InputStream in, OutputStream out, OutputStream err) {
    return run(args, new Console(in, out, err, Terminal.NONE));
  }

  static int run(List<String> args, Console console) {
    return DeepStack.call(() -> guarded(args, console));
  }

  private static int guarded(List<String> args, Console console) {
    try {
      return dispatch(args, console);
    } catch (CommandException e) {
      console.error(e);
    } catch (InvalidPathException e) {
      console.error("`" + e.getInput() + "` cannot be the name of a file here");
    } catch (IOException | RuntimeException | Error e) {
      if ((e instanceof IllegalStateException ? e.getCause() : e) instanceof InputException input) {
        console.printErr(ProblemText.of(input.diagnostic(), console.terminal().colourErr()));
      } else {
        console.error(Faults.describe(e));
      }
    }
    return Command.ERROR;
  }

  private static int dispatch(List<String> args, Console console) throws IOException {
    if (args.isEmpty()) {
      console.printErr(Help.overview());
      return Command.ERROR;
    }
    requireLegible(args);
    if (Boolean.getBoolean("mdw.batch")) {
      LostCarets.refuse(System.getenv().getOrDefault("MDW_TYPED", ""), args);
    }
    List<String> rest = args.subList(1, args.size());
    switch (args.get(0)) {
      case "--help", "-h", "help" ->
          console.print(
              rest.isEmpty() ? Help.overview() : Help.of(Commands.named(rest.get(0)).usage()));
      case "--version", "-V" -> console.print("mdw " + Help.version() + "\n");
      default -> {
        Command command = Commands.named(args.get(0));
        if (!Arguments.asksForHelp(rest)) {
          return command.run(Arguments.parse(command.usage(), rest), console);
        }
        console.print(Help.of(command.usage()));
      }
    }
    return Command.OK;
  }

  /** Java puts the replacement character for bytes that its locale cannot decode. */
  private static void requireLegible(List<String> args) {
    for (String arg : args) {
      if (arg.indexOf(0xFFFD) >= 0) {
        throw new CommandException(
            "the argument `" + arg + "` did not arrive as UTF-8 text",
            "start the program with the `mdw` launcher, or set LC_ALL to a UTF-8 locale that `locale -a` lists");
      }
    }
  }
}
