/** The resource adaptor type {@code ipsec}. */
package org.mayday.ra.sip.ipsec.type;
