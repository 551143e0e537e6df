package org.mayday.profiles.spec;

import javax.slee.profile.ProfileLocalObject;

/** A profile of {@code notifications} as SLEE components see it. */
public interface NotificationLocal extends NotificationCmp, ProfileLocalObject {}
