package javax.slee.facilities;

import java.io.Serializable;

/** Names a timer. */
public interface TimerID extends Serializable {}
