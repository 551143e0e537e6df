package org.mayday.ra.location.type;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.Optional;
import org.mayday.ims.location.LocationObject;
import org.mayday.ra.store.type.RecordKind;
import org.mayday.ra.store.type.Store;

/** What a location URI stands for: the newest location of one call. It is stored under the name of the call's dialog. */
public final class LocationReference {
    public static final RecordKind<LocationReference> KIND = new Kind();

    /** The end of the URI. The dialog's name alone would not do, as every hop of the call sees that. */
    public final String secret;

    public final String callId;
    /** The name of the row in {@code places}, or nothing. */
    public final String place;

    public final LocationObject location;
    public final long expiry;

    public LocationReference(String secret, String callId, String place, LocationObject location, long expiry) {
        this.secret = secret;
        this.callId = callId.substring(0, Math.min(callId.length(), 255));
        this.place = place;
        this.location = location;
        this.expiry = expiry;
    }

    /** What follows {@code held.url} in the URI. */
    public String path(String dialog) {
        return dialog + '.' + secret;
    }

    /** The reference that such a path names, while it lasts. */
    public static Optional<LocationReference> at(String path, Store store, long now) {
        String dialog = path.substring(0, Math.max(path.indexOf('.'), 0));
        return store.get(KIND, dialog)
                .filter(found -> MessageDigest.isEqual(found.path(dialog).getBytes(UTF_8), path.getBytes(UTF_8))
                        && found.expiry > now);
    }

    private static final class Kind implements RecordKind<LocationReference> {
        private static final int FORMAT = 1;

        @Override
        public String name() {
            return "locations";
        }

        @Override
        public void write(LocationReference value, DataOutput out) throws IOException {
            out.writeByte(FORMAT);
            out.writeUTF(value.secret);
            out.writeUTF(value.callId);
            out.writeUTF(value.place);
            value.location.writeTo(out);
            out.writeLong(value.expiry);
        }

        @Override
        public LocationReference read(DataInput in) throws IOException {
            if (in.readByte() != FORMAT) {
                throw new IOException("a record of locations has an unknown format");
            }
            return new LocationReference(
                    in.readUTF(), in.readUTF(), in.readUTF(), LocationObject.readFrom(in), in.readLong());
        }

        @Override
        public long expiry(LocationReference value) {
            return value.expiry;
        }
    }
}
