package javax.slee;

/** A reference to an SBB entity, for synchronous calls. */
public interface SbbLocalObject {

    byte getSbbPriority();

    boolean isIdentical(SbbLocalObject obj);

    void remove();

    void setSbbPriority(byte priority);
}
