package dev.millwright.app.cli;

import dev.millwright.base.geometry.Interval;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * One command of the command line.
 *
 * @param operands its arguments, as the help shows them
 * @param count how few and how many of them it takes
 */
record Command(
        String name,
        String operands,
        Interval count,
        String help,
        List<CliOption> flags,
        ToIntFunction<Invocation> action) {
    void printHelp(PrintWriter out) {
        out.println("Usage: millwright " + name + " " + operands + (flags.isEmpty() ? "" : " [options]"));
        out.println(help);
        flags.forEach(flag -> out.println(flag.helpLine()));
    }
}
