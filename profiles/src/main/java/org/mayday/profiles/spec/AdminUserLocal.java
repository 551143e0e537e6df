package org.mayday.profiles.spec;

import javax.slee.profile.ProfileLocalObject;

/** A profile of {@code users} as SLEE components see it. */
public interface AdminUserLocal extends AdminUserCmp, ProfileLocalObject {}
