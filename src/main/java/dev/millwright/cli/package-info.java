/** Internal. The command line. */
package dev.millwright.cli;
