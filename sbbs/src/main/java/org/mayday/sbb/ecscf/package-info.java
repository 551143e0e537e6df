/** The E-CSCF (TS 24.229 5.11). {@link org.mayday.sbb.ecscf.EcscfSteps} lists what it does. */
package org.mayday.sbb.ecscf;
