/** Internal. The turned body: its steps and bores, the features cut into them, and what its sheet must say. */
package dev.millwright.model.turned;
