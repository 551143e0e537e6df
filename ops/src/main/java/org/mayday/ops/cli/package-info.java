/** The commands that start a node, a demo or a test call. */
package org.mayday.ops.cli;
