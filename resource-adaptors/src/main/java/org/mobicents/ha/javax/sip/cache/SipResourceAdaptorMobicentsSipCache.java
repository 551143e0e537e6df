package org.mobicents.ha.javax.sip.cache;

/** Restcomm's adaptor names this class. Its own replicates dialogs through JBoss Cache, and Mayday keeps none. */
public final class SipResourceAdaptorMobicentsSipCache extends NoCache {}
