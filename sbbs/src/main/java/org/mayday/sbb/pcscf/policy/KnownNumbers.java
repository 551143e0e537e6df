package org.mayday.sbb.pcscf.policy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.mayday.ims.EpsIdentities;
import org.mayday.ims.Imsi;
import org.mayday.ims.Msisdn;
import org.mayday.ims.sip.NameAddress;
import org.mayday.profiles.model.EmergencyTarget;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.Subscriber;
import org.mayday.ra.store.type.RecordKind;
import org.mayday.ra.store.type.Store;

/** The MSISDN of a SIM, for a core that gives only the IMSI: that of its last registration, or of {@code subscribers}. */
public final class KnownNumbers implements RecordKind<KnownNumbers.Entry> {
    private static final long KEPT_MILLIS = TimeUnit.DAYS.toMillis(90);

    /** So that a refresh is seldom a write. */
    private static final long EXPIRY_STEP_MILLIS = TimeUnit.DAYS.toMillis(1);

    private final Store store;

    /** One SIM's number. */
    public static final class Entry {
        private final String digits;
        private final long expiry;

        private Entry(String digits, long expiry) {
            this.digits = digits;
            this.expiry = expiry;
        }
    }

    public KnownNumbers(Store store) {
        this.store = store;
    }

    /** The home network has accepted a registration of this private identity, with these public ones. */
    public void registered(String privateIdentity, List<NameAddress> identities, long now) {
        long expiry = now - now % EXPIRY_STEP_MILLIS + KEPT_MILLIS;
        Optional<Msisdn> number = firstNumber(identities.stream().map(NameAddress::uri));
        Imsi.parse(privateIdentity.replaceFirst("@.*", ""))
                .filter(imsi -> privateIdentitiesOf(imsi).anyMatch(privateIdentity::equalsIgnoreCase))
                .ifPresent(imsi -> store.update(
                        this, imsi.toString(), earlier -> number.map(msisdn -> new Entry(msisdn.toString(), expiry))));
    }

    EpsIdentities complete(EpsIdentities known, Snapshot snapshot) {
        if (known.msisdn().isPresent() || !known.imsi().isPresent()) {
            return known;
        }
        Imsi imsi = known.imsi().get();
        Optional<Msisdn> registered = store.get(this, imsi.toString()).flatMap(entry -> Msisdn.parse(entry.digits));
        Stream<String> listed = privateIdentitiesOf(imsi)
                .flatMap(name -> snapshot.rows(Subscriber.TABLE)
                        .find(name)
                        .map(row -> row.identities().stream().filter(uri -> !row.bars(uri)))
                        .orElseGet(Stream::empty));
        return new EpsIdentities(
                imsi,
                registered.orElseGet(() -> firstNumber(listed).orElse(null)),
                known.imei().orElse(null));
    }

    /** TS 23.003 13.3. */
    private static Stream<String> privateIdentitiesOf(Imsi imsi) {
        return imsi.readings().stream().map(home -> imsi + "@" + home.homeDomain());
    }

    private static Optional<Msisdn> firstNumber(Stream<String> uris) {
        return uris.map(uri -> EmergencyTarget.digitsOf(uri)
                        .filter(digits -> digits.startsWith("+"))
                        .flatMap(Msisdn::parse))
                .filter(Optional::isPresent)
                .findFirst()
                .map(Optional::get);
    }

    @Override
    public String name() {
        return "sim-numbers";
    }

    @Override
    public void write(Entry entry, DataOutput out) throws IOException {
        out.writeUTF(entry.digits);
        out.writeLong(entry.expiry);
    }

    @Override
    public Entry read(DataInput in) throws IOException {
        return new Entry(in.readUTF(), in.readLong());
    }

    @Override
    public long expiry(Entry entry) {
        return entry.expiry;
    }
}
