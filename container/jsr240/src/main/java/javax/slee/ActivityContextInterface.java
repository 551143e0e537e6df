package javax.slee;

/** An SBB's view of an activity: where it attaches in order to receive the activity's events. */
public interface ActivityContextInterface {

    void attach(SbbLocalObject sbb);

    void detach(SbbLocalObject sbb);

    Object getActivity();

    boolean isAttached(SbbLocalObject sbb);

    boolean isEnding();
}
