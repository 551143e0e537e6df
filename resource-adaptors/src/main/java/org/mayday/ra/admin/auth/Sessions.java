package org.mayday.ra.admin.auth;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.text.Normalizer;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mayday.ims.auth.Octets;
import org.mayday.profiles.rows.PasswordHash;
import org.mayday.profiles.rows.User;
import org.mayday.ra.common.Hmac;
import org.mayday.ra.common.RecentValues;

/**
 * The tokens of users who have signed in. A token is signed rather than stored, so it holds on every node and across a
 * restart. It covers the user's password, so a new password ends it.
 */
public final class Sessions {
    private static final Pattern TOKEN =
            Pattern.compile("((?:\\p{XDigit}{2}){1,800})\\.(\\d{1,18})\\.(\\p{XDigit}{64})");
    private static final int MOST_ENDED = 100_000;

    private final Supplier<byte[]> key;
    private final Function<String, Optional<User>> users;
    private final Duration lifetime;
    private final Supplier<Instant> clock;
    private final RecentValues<String, Boolean> ended = new RecentValues<>(MOST_ENDED);

    public Sessions(
            Supplier<byte[]> key, Function<String, Optional<User>> users, Duration lifetime, Supplier<Instant> clock) {
        this.key = key;
        this.users = users;
        this.lifetime = lifetime;
        this.clock = clock;
    }

    /** A token, if the password is right. This takes long, and as long for a name that nobody has. */
    public Optional<String> begin(String name, String password) {
        Optional<User> user = users.apply(Normalizer.normalize(name.trim(), Normalizer.Form.NFC));
        boolean right = user.map(User::password).orElse(PasswordHash.NOBODY).matches(password);
        return user.filter(any -> right)
                .map(known -> token(known, clock.get().plus(lifetime).toEpochMilli()));
    }

    Optional<Client> clientOf(String token) {
        Matcher parts = TOKEN.matcher(token);
        if (!parts.matches()
                || Long.parseLong(parts.group(2)) <= clock.get().toEpochMilli()
                || ended.get(token) != null) {
            return Optional.empty();
        }
        byte[] shown = token.getBytes(StandardCharsets.UTF_8);
        return users.apply(new String(Octets.fromHex(parts.group(1)), StandardCharsets.UTF_8))
                .filter(user -> MessageDigest.isEqual(
                        shown, token(user, Long.parseLong(parts.group(2))).getBytes(StandardCharsets.UTF_8)))
                .map(user -> new Client(Optional.of(user.name()), user.role()));
    }

    /** Only this node knows of it, until it stops. */
    public void end(String token) {
        ended.put(token, true);
    }

    private String token(User user, long expiry) {
        String claim = Octets.hex(user.name().getBytes(StandardCharsets.UTF_8)) + "." + expiry;
        byte[] signed = ("session " + claim + " " + user.password()).getBytes(StandardCharsets.UTF_8);
        return claim + "." + Octets.hex(Hmac.of(key.get(), signed));
    }
}
