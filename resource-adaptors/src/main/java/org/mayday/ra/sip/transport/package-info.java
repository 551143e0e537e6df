/** UDP, TCP and TLS sockets (RFC 3261 18). */
package org.mayday.ra.sip.transport;
