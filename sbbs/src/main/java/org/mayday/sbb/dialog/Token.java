package org.mayday.sbb.dialog;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.mayday.ims.sip.Destination;
import org.mayday.ra.sip.type.Signer;

/**
 * The signed word in our Record-Route or Via that says where a message bearing it may go. With it any node that has
 * the key can relay the message, with no state, and to nowhere else.
 */
final class Token {
    private static final int FORMAT = 1;

    private final Dialog dialog;
    private final Direction direction;
    private final Destination destination;

    Token(Dialog dialog, Direction direction, Destination destination) {
        this.dialog = dialog;
        this.direction = direction;
        this.destination = destination;
    }

    String seal(Signer signer, String context) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(content)) {
            out.writeByte(FORMAT);
            out.writeByte(dialog.traits());
            out.writeBoolean(direction == Direction.TO_CALLEE);
            destination.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return dialog.name() + '.' + signer.seal(content.toByteArray(), dialog.name() + context);
    }

    static Optional<Token> open(String text, Signer signer, String context) {
        return Dialog.nameAt(text, 0)
                .flatMap(name -> signer.open(text.substring(name.length() + 1), name + context)
                        .flatMap(content -> read(name, content)));
    }

    private static Optional<Token> read(String name, byte[] content) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(content))) {
            if (in.readByte() != FORMAT) {
                return Optional.empty();
            }
            Dialog dialog = new Dialog(name, in.readUnsignedByte());
            Direction direction = in.readBoolean() ? Direction.TO_CALLEE : Direction.TO_CALLER;
            return Optional.of(new Token(dialog, direction, Destination.readFrom(in)));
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
}
