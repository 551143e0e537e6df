package org.mayday.ra.diameter.cx.type;

import org.mayday.ims.hss.UserProfile;
import org.mayday.ims.xml.UnreadableXmlException;

/** A PPR (TS 29.228 6.2.2): the HSS changes a registered user's profile, charging functions or password. Whoever gets it must answer it. */
public interface PushProfile {
    String privateIdentity();

    /** A profile with what was pushed in the place of what it had. */
    UserProfile applyTo(UserProfile held) throws UnreadableXmlException;

    boolean changesPassword();

    void accept();

    void refuseAsUnknownUser();

    void refuseAsUnusable();
}
