package org.mayday.ra.admin.auth;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import org.mayday.settings.NodeSettings;
import org.mayday.settings.PrivateFiles;

/** The bearer token of the API. */
public final class AdminToken {

    private static final int RANDOM_BYTES = 32;

    private final byte[] token;

    private AdminToken(String token) {
        this.token = token.getBytes(StandardCharsets.UTF_8);
    }

    /** The token of the settings, or else the one in the data folder, which is made if there is none. */
    public static AdminToken of(NodeSettings settings) {
        return new AdminToken(settings.adminToken().orElseGet(() -> keptIn(settings.adminTokenFile())));
    }

    boolean is(String shown) {
        return MessageDigest.isEqual(shown.getBytes(StandardCharsets.UTF_8), token);
    }

    private static String keptIn(Path file) {
        try {
            String kept = Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8).trim() : "";
            if (!kept.isEmpty()) {
                return kept;
            }
            byte[] random = new byte[RANDOM_BYTES];
            new SecureRandom().nextBytes(random);
            String made = Base64.getUrlEncoder().withoutPadding().encodeToString(random);
            PrivateFiles.write(file, made + "\n");
            return made;
        } catch (IOException failure) {
            throw new IllegalStateException("cannot keep the admin token in " + file + ": " + failure, failure);
        }
    }
}
