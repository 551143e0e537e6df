/** The P-CSCF's security associations, in memory and in the kernel (TS 33.203). */
package org.mayday.ra.sip.ipsec;
