package javax.slee.nullactivity;

/** An activity with no resource behind it. */
public interface NullActivity {

    void endActivity();
}
