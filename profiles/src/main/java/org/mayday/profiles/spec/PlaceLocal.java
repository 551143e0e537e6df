package org.mayday.profiles.spec;

import javax.slee.profile.ProfileLocalObject;

/** A profile of {@code places} as SLEE components see it. */
public interface PlaceLocal extends PlaceCmp, ProfileLocalObject {}
