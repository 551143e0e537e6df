/** The entry point of the {@code mayday} command. */
package org.mayday.ops;
