package org.mayday.profiles.rows;

import org.mayday.profiles.table.Cells;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.ColumnSyntax;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Table;

/** A row of {@code users}: someone who signs in to the console or the API. */
public final class User extends Row {
    private static final Column<UserRole> ROLE =
            Column.withDefault("role", ColumnSyntax.choice(UserRole.class), UserRole.VIEWER);
    public static final Column<PasswordHash> PASSWORD = Column.required(
                    "password", ColumnSyntax.<PasswordHash>of(PasswordHash::of))
            .secret();

    public static final Table<User> TABLE = Table.of("users", User::new, ROLE, PASSWORD);

    private final UserRole role;
    private final PasswordHash password;

    private User(Cells cells) {
        super(cells);
        role = cells.get(ROLE);
        password = cells.get(PASSWORD);
    }

    public UserRole role() {
        return role;
    }

    public PasswordHash password() {
        return password;
    }
}
