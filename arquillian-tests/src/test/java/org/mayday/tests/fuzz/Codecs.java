package org.mayday.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.PATH;
import static org.mayday.ims.sip.HeaderName.VIA;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Random;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.Listener;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Transport;

/** Stored records, as a damaged disk may give them back. */
public final class Codecs {
    /** Writes a sample. */
    public interface Writer {
        void write(DataOutput out) throws IOException;
    }

    /** Reads a record. */
    public interface Reader {
        Object read(DataInput in) throws IOException;
    }

    private Codecs() {}

    /** The sample is read, and its mutant is read or fails in the one way that callers take for damage. */
    public static void assertSurvivesDamage(Writer writer, Reader reader, Random random) throws IOException {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        writer.write(new DataOutputStream(sample));
        reader.read(stream(sample.toByteArray()));
        try {
            assertThat(reader.read(stream(Mutator.mutate(sample.toByteArray(), random))))
                    .isNotNull();
        } catch (IOException damaged) {
            // The record counts as absent.
        }
    }

    private static DataInput stream(byte[] octets) {
        return new DataInputStream(new ByteArrayInputStream(octets));
    }

    public static Received<SipRequest> register() {
        InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 5060);
        SipRequest request = SipRequest.of(
                        "REGISTER", "sip:lab.example", "<sip:ada@lab.example>;tag=1", "<sip:ada@lab.example>", "1", 1)
                .withTop(VIA, "SIP/2.0/UDP 127.0.0.1:5070;branch=z9hG4bK1")
                .with(CONTACT, "<sip:127.0.0.1:5070>;expires=60")
                .with(PATH, "<sip:127.0.0.1;lr>");
        return new Received<>(
                request, new Flow(Transport.UDP, new Listener(Role.PCSCF, address, HostPort.of(address)), address));
    }
}
