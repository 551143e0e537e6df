/** The resource adaptor type {@code location}. */
package org.mayday.ra.location.type;
