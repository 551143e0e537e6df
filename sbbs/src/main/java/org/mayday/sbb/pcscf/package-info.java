/** The P-CSCF (TS 24.229 5.2), the handset's first hop. {@link org.mayday.sbb.pcscf.PcscfSteps} lists what it does. */
package org.mayday.sbb.pcscf;
