package org.mayday.profiles.spec;

import javax.slee.profile.ProfileLocalObject;

/** A profile of {@code pcscf} as SLEE components see it. */
public interface PcscfLocal extends PcscfCmp, ProfileLocalObject {}
