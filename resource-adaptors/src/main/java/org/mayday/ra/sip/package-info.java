/** The {@code sip} resource adaptor, which joins the transport, the stack, the DNS and IPsec. */
package org.mayday.ra.sip;
