package org.mayday.sbb.pcscf.policy;

import java.io.Serializable;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mayday.ims.EpsIdentities;
import org.mayday.ims.Imsi;
import org.mayday.ra.diameter.rx.type.AaAnswer;
import org.mayday.ra.diameter.rx.type.ReAuthRequest;
import org.mayday.ra.diameter.rx.type.RxSession.Source;

/** What each source has said so far of who and where a caller is. They are asked side by side. */
public final class CoreAnswers implements Serializable {
    private static final long serialVersionUID = 1L;

    /** In the order of their authority. */
    private final EnumMap<Source, PcrfAnswer> answers;

    /** Those whose answer or location is still to come. */
    private final EnumSet<Source> awaited;

    private CoreAnswers(EnumMap<Source, PcrfAnswer> answers, EnumSet<Source> awaited) {
        this.answers = answers;
        this.awaited = awaited;
    }

    static CoreAnswers from(EnumSet<Source> asked) {
        EnumMap<Source, PcrfAnswer> silent = new EnumMap<>(Source.class);
        asked.forEach(source -> silent.put(source, PcrfAnswer.none(source + " did not answer within rxWaitMillis")));
        return new CoreAnswers(silent, EnumSet.copyOf(asked));
    }

    CoreAnswers after(Source source, AaAnswer answer) {
        PcrfAnswer known = of(source).with(answer.identities(), answer.describe());
        return with(
                source, known, answer.locationWillFollow() && !known.location().isPresent());
    }

    /** A location that comes before its source's answer does not end the wait for that. */
    CoreAnswers after(Source source, ReAuthRequest report) {
        PcrfAnswer known = report.location().map(of(source)::with).orElse(of(source));
        boolean settled = known.hasCome() && (report.location().isPresent() || report.locationFailed());
        return with(source, known, awaited.contains(source) && !settled);
    }

    CoreAnswers without(Source source) {
        return with(source, of(source), false);
    }

    /** Nobody waits for the others once a PCRF or PCF has given all that was asked. */
    boolean areComplete(RxQuery query) {
        return awaited.isEmpty()
                || answers.keySet().stream()
                        .anyMatch(source -> source != Source.INFO_API
                                && !awaited.contains(source)
                                && query.isAnsweredBy(of(source)));
    }

    /** Each part is from the first source that has it. A source that names another SIM counts for nothing. */
    PcrfAnswer merged() {
        Optional<Imsi> imsi =
                first(answers.values(), answer -> answer.identities().imsi());
        List<PcrfAnswer> agreeing = answers.values().stream()
                .filter(answer -> !answer.identities().imsi().isPresent()
                        || answer.identities().imsi().equals(imsi))
                .collect(Collectors.toList());
        EpsIdentities identities = new EpsIdentities(
                imsi.orElse(null),
                first(agreeing, answer -> answer.identities().msisdn()).orElse(null),
                first(agreeing, answer -> answer.identities().imei()).orElse(null));
        String description = agreeing.stream()
                .filter(answer -> identities.isEmpty() || !answer.identities().isEmpty())
                .map(PcrfAnswer::describe)
                .collect(Collectors.joining(", and "));
        PcrfAnswer merged = PcrfAnswer.none("").with(identities, description);
        return first(agreeing, PcrfAnswer::location).map(merged::with).orElse(merged);
    }

    private PcrfAnswer of(Source source) {
        return answers.getOrDefault(source, PcrfAnswer.NOT_CONNECTED);
    }

    private CoreAnswers with(Source source, PcrfAnswer answer, boolean stillAwaited) {
        CoreAnswers changed = new CoreAnswers(new EnumMap<>(answers), EnumSet.copyOf(awaited));
        changed.answers.put(source, answer);
        if (!stillAwaited) {
            changed.awaited.remove(source);
        }
        return changed;
    }

    private static <T> Optional<T> first(Collection<PcrfAnswer> answers, Function<PcrfAnswer, Optional<T>> part) {
        return answers.stream()
                .map(part)
                .filter(Optional::isPresent)
                .findFirst()
                .map(Optional::get);
    }
}
