package org.mayday.profiles.spec;

import javax.slee.profile.ProfileLocalObject;

/** A profile of {@code access-networks} as SLEE components see it. */
public interface AccessNetworkLocal extends AccessNetworkCmp, ProfileLocalObject {}
