package org.mayday.profiles.spec;

import javax.slee.profile.ProfileLocalObject;

/** A profile of {@code routes} as SLEE components see it. */
public interface RouteLocal extends RouteCmp, ProfileLocalObject {}
