/**
 * The command line. {@code Main} lists each {@code Command} with its {@code CliOption}s, and turns faults into exit codes. It may use
 * every package but {@code design}.
 */
package dev.millwright.app.cli;
