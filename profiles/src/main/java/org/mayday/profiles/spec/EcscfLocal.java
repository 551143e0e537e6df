package org.mayday.profiles.spec;

import javax.slee.profile.ProfileLocalObject;

/** A profile of {@code ecscf} as SLEE components see it. */
public interface EcscfLocal extends EcscfCmp, ProfileLocalObject {}
