/** Immutable values of an IMS network, with their parsers: identities, cells, addresses and service URNs. */
package org.mayday.ims;
