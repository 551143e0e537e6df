package org.mayday.profiles.spec;

import javax.slee.profile.ProfileLocalObject;

/** A profile of {@code areas} as SLEE components see it. */
public interface AreaLocal extends AreaCmp, ProfileLocalObject {}
