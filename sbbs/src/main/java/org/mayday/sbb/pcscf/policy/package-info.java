/** The call's Rx session (TS 29.214): who and where the caller is, and the bearer for its media. */
package org.mayday.sbb.pcscf.policy;
