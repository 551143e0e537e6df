/** What the node adds for a PSAP: the caller's location by value and by reference (RFC 6442), and additional data (RFC 7852). */
package org.mayday.sbb.ecscf.conveyance;
