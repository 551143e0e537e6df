package org.mayday.sbb.pipeline;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mayday.sbb.dialog.Dialog;

/**
 * An ordered list of steps.
 *
 * @param <M> the kind of message
 */
public final class Pipeline<M extends Serializable> {
    private final List<Entry<M>> entries;

    private Pipeline(List<Entry<M>> entries) {
        this.entries = new ArrayList<>(entries);
    }

    /** If the step fails, the message goes no further, and a request gets 500. */
    public static <M extends Serializable> Pipeline<M> required(Step<M> step) {
        return new Pipeline<>(Collections.singletonList(new Entry<>(step, false, null)));
    }

    /** If the step fails, the message goes on as it was before the step. */
    public static <M extends Serializable> Pipeline<M> optional(Step<M> step) {
        return new Pipeline<>(Collections.singletonList(new Entry<>(step, true, null)));
    }

    @SafeVarargs
    public static <M extends Serializable> Pipeline<M> of(Pipeline<M>... parts) {
        List<Entry<M>> all = new ArrayList<>();
        for (Pipeline<M> part : parts) {
            all.addAll(part.entries);
        }
        return new Pipeline<>(all);
    }

    /** Steps that are passed over unless the condition holds when their turn comes. */
    @SafeVarargs
    public static <M extends Serializable> Pipeline<M> when(Predicate<Call<M>> condition, Pipeline<M>... parts) {
        List<Entry<M>> all = new ArrayList<>();
        for (Entry<M> entry : of(parts).entries) {
            all.add(new Entry<>(
                    entry.step, entry.optional, entry.condition == null ? condition : condition.and(entry.condition)));
        }
        return new Pipeline<>(all);
    }

    @SafeVarargs
    public static <M extends Serializable> Pipeline<M> when(Dialog.Trait trait, Pipeline<M>... parts) {
        return when(call -> call.has(trait), parts);
    }

    int size() {
        return entries.size();
    }

    Entry<M> get(int position) {
        return entries.get(position);
    }

    /** A step in its place. */
    static final class Entry<M extends Serializable> {
        final Step<M> step;
        final boolean optional;
        private final @Nullable Predicate<Call<M>> condition;

        Entry(Step<M> step, boolean optional, @Nullable Predicate<Call<M>> condition) {
            this.step = step;
            this.optional = optional;
            this.condition = condition;
        }

        boolean appliesTo(Call<M> call) {
            return condition == null || condition.test(call);
        }

        String name() {
            return step.getClass().getSimpleName();
        }
    }
}
