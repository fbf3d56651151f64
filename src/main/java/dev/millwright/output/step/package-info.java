/** Internal. One small writer for each file format. */
package dev.millwright.output.step;
