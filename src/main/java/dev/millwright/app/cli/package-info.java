/** Internal. The command line. */
package dev.millwright.app.cli;
