/**
 * The output folder, which never holds a half-written file or files of two builds. {@code OutputFolder} takes a {@code FolderLock},
 * and an {@code OutputSwap} replaces the files that the {@code OutputManifest} lists. It uses only {@code base}.
 */
package dev.millwright.output.folder;
