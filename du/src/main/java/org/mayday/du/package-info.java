/** Packs the two files of the deployable unit, and finds them again. */
package org.mayday.du;
