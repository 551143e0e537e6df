package org.mayday.profiles.spec;

import org.mayday.profiles.rows.Subscriber;

/** The profile abstract class of {@code subscribers}. */
public abstract class SubscriberProfile extends TableProfile implements SubscriberCmp {
    public SubscriberProfile() {
        super(Subscriber.TABLE);
    }
}
