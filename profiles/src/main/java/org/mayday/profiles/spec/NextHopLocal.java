package org.mayday.profiles.spec;

import javax.slee.profile.ProfileLocalObject;

/** A profile of {@code next-hops} as SLEE components see it. */
public interface NextHopLocal extends NextHopCmp, ProfileLocalObject {}
