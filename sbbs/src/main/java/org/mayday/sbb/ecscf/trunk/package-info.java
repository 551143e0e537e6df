/** A carrier's SIP trunk: its digest challenges, the sequence numbers that they cost, and the node's registration there. */
package org.mayday.sbb.ecscf.trunk;
