/** TS 24.229 5.4.1: a REGISTER at the S-CSCF, from its authentication to its 200. */
package org.mayday.sbb.scscf.registration;
