/** The P-CSCF's side of e2 (ETSI ES 283 035). */
package org.mayday.ra.diameter.e2;
