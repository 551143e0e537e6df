package org.mayday.sbb.dialog;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ra.store.type.RecordKind;
import org.mayday.ra.store.type.RemoteChange;
import org.mayday.ra.store.type.Store;

/** Tells the node that holds a call of a BYE that has passed another node, so that it frees what it holds. */
public final class Hangups implements RecordKind<Hangups.Hangup> {
    private static final String KIND = "hangups";
    private static final int FORMAT = 1;

    /** A node that has been away for longer frees the call when its session interval has passed. */
    private static final long KEPT_MILLIS = 600_000;

    private final Store store;

    /** One BYE. */
    public static final class Hangup {
        private final Direction direction;
        private final long expiry;

        private Hangup(Direction direction, long expiry) {
            this.direction = direction;
            this.expiry = expiry;
        }
    }

    public Hangups(Store store) {
        this.store = store;
    }

    /** For a BYE of a call that this node does not hold. */
    public void note(SipRequest bye, Dialog dialog, Direction direction) {
        if (store.isShared() && (dialog.has(Dialog.Trait.EMERGENCY) || dialog.has(Dialog.Trait.CALLBACK))) {
            Hangup hangup = new Hangup(direction, System.currentTimeMillis() + KEPT_MILLIS);
            store.update(this, key(dialog, direction.reversed().callerTag(bye)), earlier -> Optional.of(hangup));
        }
    }

    /** From now on a BYE that another node has seen fires a {@link RemoteChange}. */
    public void watch() {
        store.watch(this);
    }

    /** The name of the dialog in which another node has seen a BYE. */
    public static Optional<String> dialogOf(RemoteChange change) {
        return change.kind().equals(KIND) ? Dialog.nameAt(change.key(), 0) : Optional.empty();
    }

    /** The way of the BYE that has ended this call, if one has. That of an early dialog with another PSAP has not. */
    public Optional<Direction> of(Session session) {
        return store.get(this, key(session.dialog(), session.calleeTag())).map(hangup -> hangup.direction);
    }

    private static String key(Dialog dialog, String calleeTag) {
        return dialog.name() + '.' + Dialog.digest(calleeTag);
    }

    @Override
    public String name() {
        return KIND;
    }

    @Override
    public void write(Hangup value, DataOutput out) throws IOException {
        out.writeByte(FORMAT);
        out.writeBoolean(value.direction == Direction.TO_CALLEE);
        out.writeLong(value.expiry);
    }

    @Override
    public Hangup read(DataInput in) throws IOException {
        if (in.readByte() != FORMAT) {
            throw new IOException("a record of hangups has an unknown format");
        }
        return new Hangup(in.readBoolean() ? Direction.TO_CALLEE : Direction.TO_CALLER, in.readLong());
    }

    @Override
    public long expiry(Hangup value) {
        return value.expiry;
    }
}
