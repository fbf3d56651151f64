/** Internal. Runs a design from its file to its checks and the bytes of its output. */
package dev.millwright.app.engine;
