package javax.slee.profile;

/** The activity on which a table's changes are fired. */
public interface ProfileTableActivity {

    String getProfileTableName();
}
