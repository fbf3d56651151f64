package dev.millwright.app.cli;

import dev.millwright.base.check.Refusal;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;

/** A command's arguments as they were typed, and where it prints. */
record Invocation(CommandLine line, PrintWriter out) {
    /** A curly quote that opens an argument or its value, and that nothing closes. */
    private static final Pattern SPLIT_QUOTE = Pattern.compile("(?:[^=]*=)?[“„”‘‚][^“”‘’\"']*");

    static Invocation parse(Command command, List<String> arguments, PrintWriter out) {
        Options options = new Options().addOption(CliOption.HELP.option());
        command.flags().forEach(flag -> options.addOption(flag.option()));
        String remedy = "see 'millwright " + command.name() + " --help'";
        try {
            DefaultParser parser = DefaultParser.builder()
                    .setAllowPartialMatching(false)
                    .setStripLeadingAndTrailingQuotes(false)
                    .get();
            Invocation call = new Invocation(
                    parser.parse(
                            options, arguments.stream().map(Invocation::whole).toArray(String[]::new)),
                    out);
            if (!call.has(CliOption.HELP)
                    && !command.count().contains(call.operands().size())) {
                throw new Refusal(
                        "this command takes " + (command.operands().isEmpty() ? "options alone" : command.operands())
                                + " and was given " + call.operands(),
                        remedy);
            }
            return call;
        } catch (ParseException wrong) {
            throw new Refusal(String.valueOf(wrong.getMessage()), remedy);
        }
    }

    /** Refuses the first half of a value that the shell has split, since it takes no notice of curly quotes. */
    private static String whole(String argument) {
        if (SPLIT_QUOTE.matcher(argument).matches()) {
            throw new Refusal(
                    "the shell has ended " + argument + " at a space, since its quote is a curly one",
                    "type straight quotes, as in bore=\"20 H7\"");
        }
        return argument;
    }

    List<String> operands() {
        return line.getArgList();
    }

    Optional<String> operand(int index) {
        return operands().stream().skip(index).findFirst();
    }

    boolean has(CliOption flag) {
        return line.hasOption(flag.word());
    }

    List<String> values(CliOption flag) {
        return has(flag) ? List.of(line.getOptionValues(flag.word())) : List.of();
    }

    /** The value of an option that may be given once. */
    Optional<String> value(CliOption flag) {
        if (values(flag).size() > 1) {
            throw flag.fault("this option is given twice", "keep one");
        }
        return values(flag).stream().findFirst();
    }
}
