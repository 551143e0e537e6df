package org.mayday.sbb.dialog;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Destination;
import org.mayday.ra.sip.type.Signer;

/**
 * The signed word in our Record-Route or Via that says where a message bearing it may go. With it any node that has
 * the key can relay the message, with no state, and to nowhere else.
 */
final class RouteToken {
    /** The dialog's traits, the direction and the destination. */
    private static final int PLAIN = 1;

    /** After those, encrypted because it may name the caller: the destination's view, and the dialog's legs. */
    private static final int EXTENDED = 2;

    private final Dialog dialog;
    private final Direction direction;
    private final Destination destination;
    private final @Nullable DialogView view;

    RouteToken(Dialog dialog, Direction direction, Destination destination, @Nullable DialogView view) {
        this.dialog = dialog;
        this.direction = direction;
        this.destination = destination;
        this.view = view;
    }

    String seal(Signer signer, String context) {
        boolean extended = view != null || dialog.hasLegs();
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(content)) {
            out.writeByte(extended ? EXTENDED : PLAIN);
            out.writeByte(dialog.traits());
            out.writeBoolean(direction == Direction.TO_CALLEE);
            destination.writeTo(out);
            if (extended) {
                out.write(signer.encrypt(extension()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return dialog.name() + '.' + signer.seal(content.toByteArray(), dialog.name() + context);
    }

    private byte[] extension() throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(content);
        dialog.writeLegs(out);
        out.writeBoolean(view != null);
        if (view != null) {
            view.writeTo(out);
        }
        return content.toByteArray();
    }

    static Optional<RouteToken> open(String text, Signer signer, String context) {
        return Dialog.nameAt(text, 0)
                .flatMap(name -> signer.open(text.substring(name.length() + 1), name + context)
                        .flatMap(content -> read(name, content, signer)));
    }

    private static Optional<RouteToken> read(String name, byte[] content, Signer signer) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(content))) {
            int format = in.readByte();
            Dialog dialog = new Dialog(name, in.readUnsignedByte());
            Direction direction = in.readBoolean() ? Direction.TO_CALLEE : Direction.TO_CALLER;
            Destination destination = Destination.readFrom(in);
            if (format != EXTENDED) {
                return format == PLAIN
                        ? Optional.of(new RouteToken(dialog, direction, destination, null))
                        : Optional.empty();
            }
            byte[] encrypted = Arrays.copyOfRange(content, content.length - in.available(), content.length);
            DataInput extension = new DataInputStream(new ByteArrayInputStream(signer.decrypt(encrypted)));
            Dialog withLegs = dialog.withLegsFrom(extension);
            DialogView view = extension.readBoolean() ? DialogView.readFrom(extension) : null;
            return Optional.of(new RouteToken(withLegs, direction, destination, view));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    Dialog dialog() {
        return dialog;
    }

    /** The way of the request: the one that bears the token, or that a response bearing it answers. */
    Direction direction() {
        return direction;
    }

    Destination destination() {
        return destination;
    }

    @Nullable
    DialogView view() {
        return view;
    }
}
