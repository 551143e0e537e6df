package org.mayday.ra.sip.ipsec.type;

import javax.slee.resource.ActivityHandle;

/** The activity of waiting for the kernel. */
public final class Installation implements ActivityHandle {}
