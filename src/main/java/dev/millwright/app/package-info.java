/** Runs a design from its file to its outputs, for the command line and the live page. It may use every group. */
package dev.millwright.app;
