package org.mayday.profiles.spec;

import javax.slee.profile.ProfileLocalObject;

/** A profile of {@code scscf} as SLEE components see it. */
public interface ScscfLocal extends ScscfCmp, ProfileLocalObject {}
