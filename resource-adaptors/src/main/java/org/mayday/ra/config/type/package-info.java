/** The resource adaptor type {@code config}: the snapshot and the settings. */
package org.mayday.ra.config.type;
