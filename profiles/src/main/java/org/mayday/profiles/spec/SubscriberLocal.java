package org.mayday.profiles.spec;

import javax.slee.profile.ProfileLocalObject;

/** A profile of {@code subscribers} as SLEE components see it. */
public interface SubscriberLocal extends SubscriberCmp, ProfileLocalObject {}
