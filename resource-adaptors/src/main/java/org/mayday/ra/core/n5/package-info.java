/** The {@code n5} resource adaptor: the P-CSCF's side of a 5G PCF's policy authorisation (TS 29.514), and the BSF (TS 29.521). */
package org.mayday.ra.core.n5;
