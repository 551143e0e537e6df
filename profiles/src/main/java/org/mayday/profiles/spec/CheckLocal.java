package org.mayday.profiles.spec;

import javax.slee.profile.ProfileLocalObject;

/** A profile of {@code checks} as SLEE components see it. */
public interface CheckLocal extends CheckCmp, ProfileLocalObject {}
