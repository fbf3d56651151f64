/**
 * From a file's bytes to a tree of {@code YamlNode}s, each with its {@code SourceLocation}. {@code FileText} decodes, {@code YamlReader}
 * parses, and {@code InputFaults} carries what is wrong. Values stay text here. {@code YamlEditor} changes one value and leaves
 * every other character as it was. It uses {@code base}, SnakeYAML and Jackson.
 */
package dev.millwright.input.yaml;
