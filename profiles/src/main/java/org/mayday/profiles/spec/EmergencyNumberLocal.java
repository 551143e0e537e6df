package org.mayday.profiles.spec;

import javax.slee.profile.ProfileLocalObject;

/** A profile of {@code emergency-numbers} as SLEE components see it. */
public interface EmergencyNumberLocal extends EmergencyNumberCmp, ProfileLocalObject {}
