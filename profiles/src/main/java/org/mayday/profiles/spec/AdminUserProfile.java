package org.mayday.profiles.spec;

import java.util.Collections;
import java.util.List;
import org.mayday.profiles.rows.PasswordHash;
import org.mayday.profiles.rows.User;
import org.mayday.profiles.table.Problem;
import org.mayday.profiles.table.Row;

/** The profile abstract class of {@code users}. */
public abstract class AdminUserProfile extends TableProfile implements AdminUserCmp {
    public AdminUserProfile() {
        super(User.TABLE);
    }

    /** The attribute is stored as it was set, so it must not be the password itself. */
    @Override
    protected List<Problem> conflicts(Row row) {
        return PasswordHash.isHash(Secrets.opened(getPassword()))
                ? Collections.emptyList()
                : Collections.singletonList(Problem.of(
                        row, User.PASSWORD, "", "over JMX it must be a hash; set a password through the admin API"));
    }
}
