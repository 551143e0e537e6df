package org.mayday.profiles.spec;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import javax.slee.CreateException;
import javax.slee.profile.Profile;
import javax.slee.profile.ProfileContext;
import javax.slee.profile.ProfileVerificationException;
import javax.slee.profile.UnrecognizedProfileTableNameException;
import org.mayday.ims.Initializer;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.profiles.table.Problem;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.RowReader;
import org.mayday.profiles.table.Table;

/** The life cycle of every profile. A management client's change passes the same checks as a row of a file. */
public abstract class TableProfile implements Profile {
    private final Table<?> table;
    private ProfileContext context;

    protected TableProfile(Table<?> table) {
        this.table = table;
    }

    @Initializer
    @Override
    public void setProfileContext(ProfileContext given) {
        context = given;
    }

    /** Fills the table's default profile, of which each new one is a copy. */
    @Override
    public void profileInitialize() {
        List<String> defaults =
                table.columns().stream().map(Column::defaultText).collect(Collectors.toList());
        ProfileSpecs.attributesOf(table).write(this, defaults);
    }

    @Override
    public void profileVerify() throws ProfileVerificationException {
        String name = context.getProfileName();
        if (name == null) {
            // The default profile is no row, and lacks the values that a row needs.
            return;
        }
        try {
            List<String> texts = ProfileSpecs.attributesOf(table).read(this);
            Row row = new RowReader<>(table).read(0, name, table.mapSecrets(texts, Secrets::opened));
            if (!row.name().equals(name)) {
                throw new ProfileVerificationException(table + ": write the name '" + name + "' as '" + row + "'");
            }
            List<Problem> conflicts = conflicts(row);
            if (!conflicts.isEmpty()) {
                throw new InvalidTableException(conflicts);
            }
        } catch (InvalidTableException refused) {
            // Without the cause, whose class a remote client does not have.
            throw new ProfileVerificationException(String.valueOf(refused.getMessage()));
        }
    }

    /** What is wrong with a valid row beside the other tables. */
    protected List<Problem> conflicts(Row row) {
        return Collections.emptyList();
    }

    protected final boolean exists(Table<?> other, String name) {
        try {
            return context.getProfileTable(other.name()).find(name) != null;
        } catch (UnrecognizedProfileTableNameException notCreated) {
            return false;
        }
    }

    @Override
    public void profilePostCreate() throws CreateException {}

    @Override
    public void profileActivate() {}

    @Override
    public void profilePassivate() {}

    @Override
    public void profileLoad() {}

    @Override
    public void profileStore() {}

    @Override
    public void profileRemove() {}

    @Override
    public void unsetProfileContext() {}
}
