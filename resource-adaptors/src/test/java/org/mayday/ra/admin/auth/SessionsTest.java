package org.mayday.ra.admin.auth;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.User;
import org.mayday.profiles.rows.UserRole;
import org.mayday.profiles.table.Rows;

/** Tokens and tries, on clocks that the test turns. */
class SessionsTest {
    /** RFC 7914 11: the first 32 octets for "Password" and the salt "NaCl" after 80,000 rounds. */
    private static final String HASH =
            "pbkdf2-sha256:80000:4e61436c:4ddcd8f60b98be21830cee5ef22701f9641a4418d04c0414aeff08876b34ab56";

    private final Rows<User> users = Snapshot.EMPTY
            .withCsv("users", "name,role,password\nada,operator," + HASH)
            .rows(User.TABLE);
    private Instant now = Instant.EPOCH;
    private final Sessions sessions = new Sessions(() -> new byte[32], users::find, Duration.ofHours(12), () -> now);

    @Test
    void aTokenHoldsUntilItExpiresAndOnlyAsItWasGiven() {
        assertThat(sessions.begin("ada", "password")).isEmpty();
        String token = sessions.begin("ada", "Password").orElseThrow();
        now = now.plus(Duration.ofHours(11));
        assertThat(sessions.clientOf(token).orElseThrow().role).isEqualTo(UserRole.OPERATOR);
        assertThat(sessions.clientOf(token.replace(".43200000.", ".93200000."))).isEmpty();
        now = now.plus(Duration.ofHours(1));
        assertThat(sessions.clientOf(token)).isEmpty();
    }

    @Test
    void twoUsersWithOnePasswordGetTwoHashes() {
        Rows<User> two = Snapshot.EMPTY
                .withCsv("users", "name,password\na,same word\nb,same word\n")
                .rows(User.TABLE);
        assertThat(two.all())
                .extracting(user -> user.password().toString())
                .doesNotHaveDuplicates()
                .allMatch(hash -> hash.startsWith("pbkdf2-sha256:600000:"));
    }

    @Test
    void triesAtOneAddressLeaveTheUserAnotherAndEndAfterAPause() {
        AtomicLong nanos = new AtomicLong();
        SignInThrottle throttle = new SignInThrottle(nanos::get);
        assertThat(IntStream.range(0, 100)
                        .filter(n -> throttle.admits("ada", "a"))
                        .count())
                .isEqualTo(5);
        assertThat(IntStream.range(0, 100)
                        .filter(n -> throttle.admits("name" + n, "a"))
                        .count())
                .isEqualTo(15);
        assertThat(IntStream.range(0, 100)
                        .filter(n -> throttle.admits("ada", "address" + n))
                        .count())
                .isEqualTo(45);
        nanos.set(SignInThrottle.PAUSE.toNanos());
        assertThat(throttle.admits("ada", "a")).isTrue();
    }
}
