/** The S-CSCF (TS 24.229 5.4): the registrar, and the proxy between its users. */
package org.mayday.sbb.scscf;
