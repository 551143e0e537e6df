/** Locating SIP servers (RFC 3263). */
package org.mayday.ra.sip.dns;
