package javax.slee;

/** The last event of an activity. */
public interface ActivityEndEvent {}
