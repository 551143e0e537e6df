/** TS 24.229 5.11.4, RFC 4235: an LRF subscribes at the E-CSCF, and is told when emergency calls are answered and end. */
package org.mayday.sbb.ecscf.events;
