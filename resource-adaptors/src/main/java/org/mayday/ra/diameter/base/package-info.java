/** The Diameter base protocol (RFC 6733): messages, and connections to peers. */
package org.mayday.ra.diameter.base;
