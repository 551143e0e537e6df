package org.mayday.ra.diameter.rx.type;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Imsi;
import org.mayday.ims.Msisdn;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.sdp.SdpMedia;

/** What an AAR asks of the PCRF (TS 29.214 5.6.1). */
public final class AaRequest {
    /** The side that sent the SDP offer. */
    public enum Offerer {
        UE,
        FAR_END
    }

    public final InetAddress ue;
    public final Optional<ServiceUrn> service;
    public final boolean askIdentities;
    public final boolean askLocation;
    public final Optional<Imsi> imsi;
    public final Optional<Msisdn> msisdn;
    public final Optional<String> chargingId;
    public final Optional<OfferAnswer> media;

    /** Whether media other than audio is left out. */
    public final boolean audioAlone;

    private AaRequest(Builder builder) {
        ue = builder.ue;
        service = Optional.ofNullable(builder.service);
        askIdentities = builder.askIdentities;
        askLocation = builder.askLocation;
        imsi = Optional.ofNullable(builder.imsi);
        msisdn = Optional.ofNullable(builder.msisdn);
        chargingId = Optional.ofNullable(builder.chargingId);
        media = Optional.ofNullable(builder.media);
        audioAlone = false;
    }

    private AaRequest(AaRequest all) {
        ue = all.ue;
        service = all.service;
        askIdentities = all.askIdentities;
        askLocation = all.askLocation;
        imsi = all.imsi;
        msisdn = all.msisdn;
        chargingId = all.chargingId;
        media = all.media;
        audioAlone = true;
    }

    /** Empty unless it has both audio and other media. */
    public Optional<AaRequest> withAudioAlone() {
        List<SdpMedia> lines = SdpMedia.allOf(media.map(sdp -> sdp.ueSdp).orElse(""));
        long audio = lines.stream().filter(line -> line.type.equals("audio")).count();
        return audio > 0 && audio < lines.size() ? Optional.of(new AaRequest(this)) : Optional.empty();
    }

    /** Begins a request about the handset with this IPv4 or IPv6 address. */
    public static Builder forUe(InetAddress ue) {
        return new Builder(ue);
    }

    public InetAddress ue() {
        return ue;
    }

    public Optional<ServiceUrn> service() {
        return service;
    }

    public boolean asksIdentities() {
        return askIdentities;
    }

    public boolean asksLocation() {
        return askLocation;
    }

    public boolean hasMedia() {
        return media.isPresent();
    }

    /** The SDP of both ends. */
    public static final class OfferAnswer {
        public final String ueSdp;
        public final String farEndSdp;
        public final Offerer offerer;

        public OfferAnswer(String ueSdp, String farEndSdp, Offerer offerer) {
            this.ueSdp = ueSdp;
            this.farEndSdp = farEndSdp;
            this.offerer = offerer;
        }
    }

    /** Collects the optional parts. */
    public static final class Builder {
        private final InetAddress ue;
        private @Nullable ServiceUrn service;
        private boolean askIdentities;
        private boolean askLocation;
        private @Nullable Imsi imsi;
        private @Nullable Msisdn msisdn;
        private @Nullable String chargingId;
        private @Nullable OfferAnswer media;

        private Builder(InetAddress ue) {
            this.ue = ue;
        }

        public Builder service(ServiceUrn urn) {
            service = urn;
            return this;
        }

        /** Asks for the IMSI, MSISDN and IMEI, which come in the answer (A.5). */
        public Builder askIdentities() {
            askIdentities = true;
            return this;
        }

        /** Asks for the network-provided location, which comes in a later {@link ReAuthRequest} (4.4.6.7). */
        public Builder askLocation() {
            askLocation = true;
            return this;
        }

        /** Goes into Subscription-Id, without which some PCRFs refuse the request. */
        public Builder imsi(Imsi known) {
            imsi = known;
            return this;
        }

        public Builder msisdn(Msisdn known) {
            msisdn = known;
            return this;
        }

        /** The ICID. No two live sessions may have the same. */
        public Builder chargingId(String icid) {
            chargingId = icid;
            return this;
        }

        /** A completed offer and answer. SDP that cannot be read gives no media, and the request goes without. */
        public Builder media(String ueSdp, String farEndSdp, Offerer offerer) {
            media = new OfferAnswer(ueSdp, farEndSdp, offerer);
            return this;
        }

        public AaRequest build() {
            return new AaRequest(this);
        }
    }
}
