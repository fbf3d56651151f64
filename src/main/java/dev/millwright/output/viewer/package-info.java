/**
 * {@code index.html}: the model ({@code ViewerScene}) and the checks and sheets ({@code ViewerDocuments}) as data, with the script that
 * shows them. It may use {@code output.report}, {@code output.svg}, {@code output.text} and the groups that come before {@code output}.
 *
 * <p>The script is plain ES modules in this package's resource folder {@code script}, with no build step; {@code types.js}
 * describes the data, and three.js comes from its WebJar. {@code ViewerHtmlWriter} deflates each module, mesh and sheet into
 * one file. {@code boot.js} imports the modules as blobs, since a page opened from the disk cannot import its neighbours.
 * {@code Mechanism} finds from the joints how fast each part turns.
 *
 * <p>No text of a design can become code. Elements are made in {@code dom.js} and never from markup, {@code SvgWriter} escapes the
 * sheets' text, and the content security policy allows no other inline script and no other host.
 */
package dev.millwright.output.viewer;
