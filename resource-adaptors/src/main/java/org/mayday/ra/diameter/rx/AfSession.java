package org.mayday.ra.diameter.rx;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.EpsIdentities;
import org.mayday.ra.diameter.base.AnswerHandler;
import org.mayday.ra.diameter.base.Avps;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.rx.type.AaAnswer;
import org.mayday.ra.diameter.rx.type.AaRequest;
import org.mayday.ra.diameter.rx.type.ReAuthRequest;
import org.mayday.ra.diameter.rx.type.RxSession;

/**
 * An Rx session at the application function (TS 29.214 4.4). It stays with the PCRF that has it while that one is
 * connected, and has one AAR open at a time. All but the public methods run on the client's thread.
 */
final class AfSession implements RxSession {
    /** A session that nobody ends is ended after this long. */
    private static final int MAX_HOURS = 24;

    private static final int MOST_WAITING = 4;

    private final RxClient client;
    private final String id;
    private final Deque<AaRequest> waiting = new ArrayDeque<>();

    /** The PCRFs that may hold the session, each with the Origin-Host that answered, or "" before any did. */
    private final Map<Pcrf, String> holders = new LinkedHashMap<>();

    private @Nullable Pcrf home;
    private @Nullable Future<?> expiry;
    private boolean asking;
    private boolean ended;
    private boolean locationSupported;
    private boolean locationReported;

    AfSession(RxClient client, String id) {
        this.client = client;
        this.id = id;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public void authorize(AaRequest request) {
        client.run(() -> {
            if (!ended) {
                if (waiting.size() == MOST_WAITING) {
                    // Each describes all of the media, so the newer one says it all.
                    waiting.removeLast();
                }
                waiting.add(request);
                proceed();
            }
        });
    }

    @Override
    public void terminate() {
        client.run(() -> {
            end();
            proceed();
        });
    }

    void begin() {
        expiry = client.loop().schedule(this::terminate, MAX_HOURS, TimeUnit.HOURS);
    }

    /** The session stays at the PCRF, whatever is asked of it later. */
    void abandon() {
        holders.clear();
        end();
    }

    /** Ends the activity, and by itself tells no PCRF. */
    void end() {
        if (!ended) {
            ended = true;
            waiting.clear();
            if (expiry != null) {
                expiry.cancel(false);
            }
            client.ended(this);
        }
    }

    void reAuth(ReAuthRequest report) {
        locationReported |= report.location().isPresent() || report.locationFailed();
        client.fire(this, report);
    }

    /** An STR waits for the open AAR, as a PCRF that took them out of order would keep the session. */
    private void proceed() {
        if (asking) {
            return;
        }
        if (ended) {
            new ArrayList<>(holders.keySet()).forEach(this::release);
        } else if (!waiting.isEmpty()) {
            asking = true;
            locationReported = false;
            new Attempt(waiting.remove()).tryNext(AaAnswer.failed("no PCRF is connected"));
        }
    }

    private void release(Pcrf pcrf) {
        DiameterMessage request =
                client.request(BaseProtocol.SESSION_TERMINATION, id, pcrf, holders.getOrDefault(pcrf, ""));
        RxRequests.fillStr(request.avps());
        holders.remove(pcrf);
        pcrf.sendWhenConnected(request);
    }

    private void finish(AaAnswer answer) {
        asking = false;
        if (!ended) {
            client.fire(this, answer);
        }
        proceed();
    }

    @Override
    public String toString() {
        return id;
    }

    /** One AAR, which moves on to the next PCRF when it cannot be delivered. */
    private final class Attempt {
        private final AaRequest request;
        private final Deque<Pcrf> candidates = new ArrayDeque<>(client.pcrfs());

        Attempt(AaRequest request) {
            this.request = request;
            if (home != null) {
                candidates.remove(home);
                candidates.addFirst(home);
            }
        }

        void tryNext(AaAnswer ifNoneIsLeft) {
            candidates.removeIf(pcrf -> !pcrf.link().isOpen());
            if (candidates.isEmpty() || ended) {
                finish(ifNoneIsLeft);
            } else {
                sendTo(candidates.remove());
            }
        }

        private void sendTo(Pcrf pcrf) {
            String host = holders.computeIfAbsent(pcrf, first -> "");
            boolean initial = host.isEmpty();
            DiameterMessage message = client.request(Rx.AA, id, pcrf, host);
            RxRequests.fillAar(message.avps(), request, initial);
            pcrf.link().send(message, new AnswerHandler() {
                @Override
                public void answered(DiameterMessage answer) {
                    if (answer.isSuccess()) {
                        accepted(pcrf, answer.avps(), initial);
                    } else {
                        refused(pcrf, answer, initial);
                    }
                }

                @Override
                public void undelivered(String cause) {
                    tryNext(AaAnswer.failed("the PCRF " + pcrf.link() + " was lost: " + cause));
                }

                @Override
                public void timedOut(Duration waited) {
                    finish(AaAnswer.failed(
                            "the PCRF " + pcrf.link() + " did not answer in " + waited.toMillis() + " ms"));
                }
            });
        }

        private void accepted(Pcrf pcrf, Avps answer, boolean initial) {
            home = pcrf;
            holders.put(pcrf, answer.text(BaseProtocol.ORIGIN_HOST).orElse(""));
            if (initial) {
                locationSupported = RxReports.supportsLocation(answer);
            }
            EpsIdentities identities = RxReports.identities(answer);
            if (request.askIdentities) {
                pcrf.gave(identities);
            }
            boolean locationDue = request.askLocation && locationSupported && !locationReported;
            finish(AaAnswer.accepted(identities, locationDue && !RxReports.accessGivesNoLocation(answer)));
        }

        private void refused(Pcrf pcrf, DiameterMessage answer, boolean initial) {
            boolean forgotten =
                    !answer.experimentalResult().isPresent() && answer.result() == BaseProtocol.UNKNOWN_SESSION_ID;
            if (initial || forgotten) {
                holders.remove(pcrf);
            }
            if (forgotten && !initial) {
                // The PCRF has restarted: the session begins anew.
                candidates.addFirst(pcrf);
            } else if (!answer.isProtocolError()) {
                candidates.clear();
            }
            tryNext(AaAnswer.failed(RxReports.refusal(answer)));
        }
    }
}
