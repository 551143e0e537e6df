/** The type of the {@code notify} resource adaptor. */
package org.mayday.ra.notify.type;
