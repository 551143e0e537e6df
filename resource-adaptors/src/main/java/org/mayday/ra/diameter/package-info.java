/** The {@code diameter} resource adaptor, which serves all Diameter applications. */
package org.mayday.ra.diameter;
