package org.mayday.sbb.scscf.notification;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mayday.ims.sip.SipResponse;
import org.mayday.sbb.scscf.registrar.Notice;

/** The requests that await their final response. */
public final class PendingNotices implements Serializable {
    static final PendingNotices NONE = new PendingNotices(Stream.empty());
    private static final long serialVersionUID = 1L;

    private final List<Notice> notices;

    private PendingNotices(Stream<Notice> notices) {
        this.notices = notices.collect(Collectors.toList());
    }

    PendingNotices with(List<Notice> more) {
        return new PendingNotices(Stream.concat(notices.stream(), more.stream()));
    }

    Optional<Notice> answeredBy(SipResponse response) {
        return notices.stream().filter(each -> each.isAnsweredBy(response)).findFirst();
    }

    PendingNotices after(SipResponse response) {
        return new PendingNotices(notices.stream().filter(each -> !each.isAnsweredBy(response)));
    }
}
