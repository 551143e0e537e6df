package org.mayday.profiles.spec;

import javax.slee.profile.ProfileLocalObject;

/** A profile of {@code trunks} as SLEE components see it. */
public interface TrunkLocal extends TrunkCmp, ProfileLocalObject {}
