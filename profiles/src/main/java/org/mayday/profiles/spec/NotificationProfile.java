package org.mayday.profiles.spec;

import org.mayday.profiles.rows.Notification;

/** The profile abstract class of {@code notifications}. */
public abstract class NotificationProfile extends TableProfile implements NotificationCmp {
    public NotificationProfile() {
        super(Notification.TABLE);
    }
}
