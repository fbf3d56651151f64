/** Internal. {@code index.html}: the model, checks and sheets as data, with the script that shows them. */
package dev.millwright.output.viewer;
