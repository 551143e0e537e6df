package org.mayday.profiles.spec;

import javax.slee.profile.ProfileLocalObject;

/** A profile of {@code partners} as SLEE components see it. */
public interface PartnerLocal extends PartnerCmp, ProfileLocalObject {}
