/** A REGISTER's way through the P-CSCF (TS 24.229 5.2.2 to 5.2.4, 5.2.10.1). */
package org.mayday.sbb.pcscf.registration;
