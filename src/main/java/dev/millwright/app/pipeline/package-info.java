/**
 * From an evaluated design to its checks and files. {@code BuildResult} runs the jobs that mesh, draw, check and plan, and
 * {@code OutputFiles} hands their results to the writers. {@code BuildPreview} stops at the model. Of {@code app}, it uses only
 * {@code app.engine}.
 */
package dev.millwright.app.pipeline;
