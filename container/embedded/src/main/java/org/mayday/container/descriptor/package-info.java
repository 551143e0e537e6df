/** Reads deployable units and their descriptors, and loads their classes. */
package org.mayday.container.descriptor;
