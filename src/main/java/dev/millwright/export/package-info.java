/** Internal. One small writer for each file format, and the output folder. */
package dev.millwright.export;
