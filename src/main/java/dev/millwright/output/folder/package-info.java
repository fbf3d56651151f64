/** Internal. The output folder, which never holds a half-written file or files of two builds. */
package dev.millwright.output.folder;
