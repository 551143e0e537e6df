package org.mayday.sbb.pcscf;

import org.mayday.sbb.pcscf.policy.PcrfListener;

/** The P-CSCF's root SBB, as its Rx session sees it. */
public interface PcscfSbbLocal extends PcrfListener {}
