/** Internal. The live page's server, its form, and the files that it edits. */
package dev.millwright.app.server;
