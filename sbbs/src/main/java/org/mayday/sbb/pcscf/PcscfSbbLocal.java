package org.mayday.sbb.pcscf;

import org.mayday.sbb.RoleSbbLocal;

/** The P-CSCF's root SBB, as its children see it. */
public interface PcscfSbbLocal extends RoleSbbLocal, RxClient {}
