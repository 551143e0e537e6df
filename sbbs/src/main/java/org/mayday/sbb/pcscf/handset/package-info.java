/** What the P-CSCF knows of a handset: its association, its registrations and identities, and its home network. */
package org.mayday.sbb.pcscf.handset;
