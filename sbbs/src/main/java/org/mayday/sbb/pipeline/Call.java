package org.mayday.sbb.pipeline;

import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.dialog.Direction;

/**
 * The call so far, as a step sees it: the message in hand, and what earlier steps have found out.
 *
 * @param <M> the kind of message
 */
public final class Call<M extends Serializable> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final M message;
    private final Dialog dialog;
    private final Direction direction;
    private final @Nullable Received<SipRequest> received;
    private final Facts notes;
    private final Facts memory;

    private Call(
            M message,
            Dialog dialog,
            Direction direction,
            @Nullable Received<SipRequest> received,
            Facts notes,
            Facts memory) {
        this.message = message;
        this.dialog = dialog;
        this.direction = direction;
        this.received = received;
        this.notes = notes;
        this.memory = memory;
    }

    public static <M extends Serializable> Call<M> of(
            M message, Dialog dialog, Direction direction, @Nullable Received<SipRequest> received) {
        return new Call<>(message, dialog, direction, received, Facts.NONE, Facts.NONE);
    }

    public M message() {
        return message;
    }

    public Dialog dialog() {
        return dialog;
    }

    /** The way that this message travels. */
    public Direction direction() {
        return direction;
    }

    /** The request as it reached the node. The node's own requests have none, and nor have responses inside a dialog. */
    public Received<SipRequest> received() {
        return Objects.requireNonNull(received, "this message has no received request");
    }

    public boolean has(Dialog.Trait trait) {
        return dialog.has(trait);
    }

    public boolean goesToHandset() {
        return dialog.leadsToHandset(direction);
    }

    public boolean comesFromHandset() {
        return dialog.leadsToHandset(direction.reversed());
    }

    public boolean goesToPsap() {
        return dialog.leadsToPsap(direction);
    }

    /** What a step has noted or remembered. */
    public <T> Optional<T> find(Class<T> type) {
        T note = notes.get(type);
        return Optional.ofNullable(note != null ? note : memory.get(type));
    }

    /** What an earlier required step has noted or remembered. */
    public <T> T get(Class<T> type) {
        return find(type).orElseThrow(() -> new IllegalStateException("no step has noted a " + type.getSimpleName()));
    }

    @SuppressWarnings("ReferenceEquality") // Most steps leave the message as it is.
    public Call<M> withMessage(M other) {
        return other == message ? this : new Call<>(other, dialog, direction, received, notes, memory);
    }

    /** What is decided about a dialog while it is set up goes into its tokens, and so outlives the node. */
    public Call<M> with(Dialog other) {
        return new Call<>(message, other, direction, received, notes, memory);
    }

    public Call<M> with(Dialog.Trait trait) {
        return with(dialog.with(trait));
    }

    /** With an immutable value for the later steps of this message. */
    public Call<M> noting(Serializable fact) {
        return new Call<>(message, dialog, direction, received, notes.with(fact), memory);
    }

    /** With an immutable value for all later messages of the call. It is lost with the node. */
    public Call<M> remembering(Serializable fact) {
        return withMemory(memory.with(fact));
    }

    Facts memory() {
        return memory;
    }

    Call<M> withMemory(Facts other) {
        return new Call<>(message, dialog, direction, received, notes, other);
    }
}
