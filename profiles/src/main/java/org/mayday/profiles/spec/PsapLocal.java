package org.mayday.profiles.spec;

import javax.slee.profile.ProfileLocalObject;

/** A profile of {@code psaps} as SLEE components see it. */
public interface PsapLocal extends PsapCmp, ProfileLocalObject {}
