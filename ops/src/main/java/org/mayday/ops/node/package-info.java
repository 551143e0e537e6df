/** Runs the deployable unit in the embedded container, in a data folder. */
package org.mayday.ops.node;
