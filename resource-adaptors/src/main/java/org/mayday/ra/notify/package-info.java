/** The {@code notify} resource adaptor: it tells people of calls and alarms, and places the checks. */
package org.mayday.ra.notify;
