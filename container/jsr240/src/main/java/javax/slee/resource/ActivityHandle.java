package javax.slee.resource;

/** A resource adaptor's key for one of its activities. */
public interface ActivityHandle {}
