/** The P-CSCF's side of Rx (TS 29.214). */
package org.mayday.ra.diameter.rx;
