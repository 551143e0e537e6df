/** Where the S-CSCF sends an initial request (TS 24.229 5.4.3, 5.4.8). */
package org.mayday.sbb.scscf.routing;
