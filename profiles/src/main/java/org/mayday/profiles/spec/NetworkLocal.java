package org.mayday.profiles.spec;

import javax.slee.profile.ProfileLocalObject;

/** A profile of {@code network} as SLEE components see it. */
public interface NetworkLocal extends NetworkCmp, ProfileLocalObject {}
