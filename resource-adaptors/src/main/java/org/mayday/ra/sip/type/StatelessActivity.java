package org.mayday.ra.sip.type;

import javax.slee.resource.ActivityHandle;

/**
 * One of a few lasting activities that carry {@link StatelessMessage} events. A call always uses the same one, which
 * keeps its messages in order without an activity of its own. An SBB must detach from it in every handler.
 */
public final class StatelessActivity implements ActivityHandle {
    public StatelessActivity() {}
}
