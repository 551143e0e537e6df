/** The resource adaptor type {@code store}: what the node keeps across restarts. */
package org.mayday.ra.store.type;
