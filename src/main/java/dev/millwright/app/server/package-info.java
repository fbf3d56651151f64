/**
 * The live page's server ({@code LiveServer}), its form, and the files that it edits. Of {@code app}, it uses {@code app.engine} and
 * {@code app.pipeline}.
 *
 * <p>The page long-polls a {@code NoticeBoard}, and is sent only the meshes that it lacks. After each change, {@code Rebuilder}
 * makes a {@code BuildPreview}, posts its model, and then runs the checks, which the next change interrupts. All values are
 * evaluated afresh, but {@code BuildCache} keeps solids and part sheets, keyed by the values that they depend on. For the
 * preview, the search for each {@code auto} starts from its last size. A search from the first candidates follows before the
 * checks, and replaces the model if it ends elsewhere, so the page's files are always the same as a build's.
 *
 * <p>{@code DesignFolder} is the server's only way to the design's files, and {@code YamlEditor} changes one value in a file's
 * text. Each keystroke goes into the script's {@code Backlog}, and stays there until a notice shows it; Save and downloads
 * wait for that backlog. An edit carries the stamp of the bytes that it started from, so a restarted server can be sent
 * it again and can still detect a conflict.
 */
package dev.millwright.app.server;
