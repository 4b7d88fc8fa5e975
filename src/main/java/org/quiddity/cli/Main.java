package org.quiddity.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import org.quiddity.prover.Prover;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/**
 * The command line.
 *
 * <pre>
 * quiddity prove "(x + 1)^2 = x^2 + 2x + 1"
 * quiddity check identities --format json
 * </pre>
 *
 * <p>A subcommand must write only to the writers of its {@link CommandLine}, and must report bad
 * input by throwing {@link org.quiddity.syntax.InputException} or a {@link
 * CommandLine.ParameterException}. It inherits {@code --help}.
 */
@Command(
    name = "quiddity",
    description = "Machine-checks the algebra of mathematics papers.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Examples:",
      "  quiddity prove \"(x + 1)^2 = x^2 + 2x + 1\"",
      "  quiddity init && quiddity check claims.qd",
      "  quiddity check identities proofs --strict",
      "  quiddity count Z/360 12",
      "  quiddity audit paper.tex",
      "",
      "Exit status: 0 every claim is ok, 1 one is not, 2 bad input, 3 internal fault.",
      "'quiddity COMMAND --help' describes a command."
    })
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          CheckCommand.class,
          ProveCommand.class,
          ExplainCommand.class,
          ReportCommand.class,
          AuditCommand.class,
          CountCommand.class,
          CyclesCommand.class,
          FriezeCommand.class,
          InitCommand.class,
          CompletionCommand.class);

  private static final Set<String> USING_SYMJA =
      Set.of("check", "prove", "explain", "report", "audit");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private final Terminal terminal;

  private Main(Terminal terminal) {
    this.terminal = terminal;
  }

  public static void main(String[] args) {
    StandardOutput stdout = new StandardOutput();
    PrintWriter out = new PrintWriter(stdout, false, UTF_8);
    PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    int status = run(args, out, err, Terminal.detect());
    if (stdout.failure().isPresent()) {
      err.println("quiddity: cannot write the output: " + stdout.failure().get());
      status = Math.max(status, ExitStatus.BAD_INPUT);
    }
    // Not exit: Symja may still be loading, and prints a stack trace if it sees a shutdown begin.
    Runtime.getRuntime().halt(status);
  }

  /** Runs a command as if its output went to a file, and returns its exit status. */
  public static int run(String[] args, PrintWriter out, PrintWriter err) {
    return run(args, out, err, Terminal.NONE);
  }

  static int run(String[] args, PrintWriter out, PrintWriter err, Terminal terminal) {
    try {
      List<String> words = Arrays.asList(args);
      if (words.isEmpty() || words.get(0).equals("help")) {
        return help(words, out, err, terminal);
      }
      if (USING_SYMJA.contains(words.get(0))
          && !words.contains("--help")
          && !words.contains("-h")) {
        Prover.warmUp();
      }
      return commandLine(words.get(0), terminal).setOut(out).setErr(err).execute(args);
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
      return Errors.report(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** No arguments are a mistake of usage, and "help check" is "check --help". */
  private static int help(List<String> words, PrintWriter out, PrintWriter err, Terminal terminal) {
    if (words.isEmpty()) {
      run(new String[] {"--help"}, err, err, terminal);
      return ExitStatus.BAD_INPUT;
    }
    String[] args =
        words.size() == 1 ? new String[] {"--help"} : new String[] {words.get(1), "--help"};
    return run(args, out, err, terminal);
  }

  /** With only the named command if there is one, since reading each takes picocli some time. */
  static CommandLine commandLine(String name, Terminal terminal) {
    List<Class<?>> named =
        COMMANDS.stream().filter(c -> c.getAnnotation(Command.class).name().equals(name)).toList();
    CommandLine line = new CommandLine(new Main(terminal));
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    line.getCommandSpec().versionProvider(Main::version);
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setColorScheme(CommandLine.Help.defaultColorScheme(terminal.colour() ? Ansi.ON : Ansi.OFF))
        .setParameterExceptionHandler((e, unused) -> Errors.reportUsage(e))
        .setExecutionExceptionHandler((e, command, unused) -> Errors.report(e, command.getErr()));
  }

  /** Where the output of this command goes. */
  static Terminal terminalOf(CommandLine.Model.CommandSpec command) {
    return command.root().userObject() instanceof Main main ? main.terminal : Terminal.NONE;
  }

  private static String[] version() throws IOException {
    Properties build = new Properties();
    try (InputStream in = Main.class.getResourceAsStream("version.properties")) {
      build.load(Objects.requireNonNull(in));
    }
    return new String[] {"quiddity " + build.getProperty("version")};
  }
}
