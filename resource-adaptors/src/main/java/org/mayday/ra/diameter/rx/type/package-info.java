/** The resource adaptor type {@code rx}: sessions with the PCRF. */
package org.mayday.ra.diameter.rx.type;
