package org.mayday.sbb.pcscf;

import org.mayday.sbb.proxy.ProxyClient;

/** The P-CSCF's root SBB, as its children see it. */
public interface PcscfSbbLocal extends ProxyClient, RxClient {}
