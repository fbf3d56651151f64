package dev.millwright.cli;

import dev.millwright.measure.Refusal;
import dev.millwright.reader.Faults;
import dev.millwright.reader.Place;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code millwright} command. */
@Command(
        name = "millwright",
        description = "Builds machine parts, their solids and their drawings from a design file.",
        subcommands = {BuildCommand.class, CheckCommand.class, MakeCommand.class, FitCommand.class, NewCommand.class, KindsCommand.class},
        footer = "%nExit: 0 all checks pass or warn, 1 a check fails, 2 the input is wrong, 3 a fault in Millwright.")
public final class Main {
    static final int PASSED = 0;
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int OUR_FAULT = 3;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Prints the trace of a fault in Millwright.")
    boolean debug;

    @Option(names = {"-h", "--help"}, usageHelp = true, scope = ScopeType.INHERIT, description = "Prints this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Prints the release.")
    boolean version;

    private Main() {}

    public static void main(String[] arguments) {
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        System.exit(run(List.of(arguments), out, err));
    }

    /** Runs one command, and gives its exit code. */
    public static int run(List<String> arguments, PrintWriter out, PrintWriter err) {
        Main main = new Main();
        CommandLine line = new CommandLine(main).setOut(out).setErr(err).setExpandAtFiles(false);
        line.getCommandSpec().version("Millwright " + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
        line.setExecutionExceptionHandler((failure, command, parsed) -> main.report(failure, command.getCommandName(), err));
        line.setParameterExceptionHandler((failure, typed) -> {
            String command = failure.getCommandLine().getCommandSpec().qualifiedName();
            err.println(command + ": " + failure.getMessage() + ", see '" + command + " --help'");
            return BAD_INPUT;
        });
        try {
            return line.execute(arguments.isEmpty() ? new String[] {"--help"} : arguments.toArray(String[]::new));
        } catch (VirtualMachineError | LinkageError | AssertionError error) {
            return main.report(error, "millwright", err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private int report(Throwable failure, String command, PrintWriter err) {
        if (failure instanceof Faults faults) {
            faults.lines().forEach(err::println);
            return BAD_INPUT;
        }
        if (failure instanceof Refusal refusal) {
            return report(new Place(command, 1, 1).fault(refusal.reason(), refusal.remedy()), command, err);
        }
        err.println("millwright: a fault in Millwright, not in your input: " + failure.toString().lines().findFirst().orElse("")
                + (debug ? "" : " (--debug shows where)"));
        if (debug) {
            failure.printStackTrace(err);
        }
        return OUR_FAULT;
    }
}
