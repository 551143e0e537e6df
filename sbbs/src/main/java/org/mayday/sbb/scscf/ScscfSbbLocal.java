package org.mayday.sbb.scscf;

import org.mayday.sbb.proxy.ProxyClient;

/** The S-CSCF's root SBB, as its proxies see it. */
public interface ScscfSbbLocal extends ProxyClient {}
