/** The steps of an emergency request at the P-CSCF (TS 24.229 5.2.10.2 to 5.2.10.4). */
package org.mayday.sbb.pcscf.emergency;
