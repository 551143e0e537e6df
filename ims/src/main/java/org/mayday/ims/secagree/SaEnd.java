package org.mayday.ims.secagree;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.sip.Parameters;

/** One party's half of a set of security associations: its protected ports, and the SPIs that it receives on them. */
public final class SaEnd implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final String INTEGRITY = "hmac-sha-1-96";
    /** RFC 4303 2.1 reserves the lower ones. */
    private static final long LOWEST_SPI = 256;

    private static final long HIGHEST_SPI = 0xFFFFFFFFL;

    private final InetAddress address;
    private final int clientPort;
    private final int serverPort;
    private final long clientSpi;
    private final long serverSpi;

    public SaEnd(InetAddress address, int clientPort, int serverPort, long clientSpi, long serverSpi) {
        this.address = address;
        this.clientPort = clientPort;
        this.serverPort = serverPort;
        this.clientSpi = clientSpi;
        this.serverSpi = serverSpi;
    }

    /** The first offer in the list that has HMAC-SHA-1-96 with that cipher, in transport mode (TS 33.203 annex H). */
    public static Optional<SaEnd> offered(SecurityList list, Cipher cipher, InetAddress address) {
        for (Parameters offer : list.offersOf(SecurityList.IPSEC)) {
            boolean usable = says(offer, "alg", "", INTEGRITY)
                    && says(offer, "ealg", "null", cipher.toString())
                    && says(offer, "prot", "esp", "esp")
                    && says(offer, "mod", "trans", "trans");
            long clientPort = offer.number("port-c").orElse(0);
            long serverPort = offer.number("port-s").orElse(0);
            long clientSpi = offer.number("spi-c").orElse(0);
            long serverSpi = offer.number("spi-s").orElse(0);
            if (usable
                    && isPort(clientPort)
                    && isPort(serverPort)
                    && isSpi(clientSpi)
                    && isSpi(serverSpi)
                    && clientSpi != serverSpi) {
                return Optional.of(new SaEnd(address, (int) clientPort, (int) serverPort, clientSpi, serverSpi));
            }
        }
        return Optional.empty();
    }

    private static boolean says(Parameters offer, String name, String byDefault, String wanted) {
        return offer.get(name).orElse(byDefault).equalsIgnoreCase(wanted);
    }

    private static boolean isPort(long port) {
        return port > 0 && port <= 65535 && port != 5060 && port != 5061;
    }

    private static boolean isSpi(long spi) {
        return spi >= LOWEST_SPI && spi <= HIGHEST_SPI;
    }

    /** One value for each cipher, the preferred one with the highest q. */
    public List<String> offers() {
        List<String> offers = new ArrayList<>();
        for (Cipher cipher : Cipher.values()) {
            offers.add(offer(cipher) + ";q=0." + (9 - offers.size()));
        }
        return offers;
    }

    /** A value for Security-Client or Security-Server. */
    public String offer(Cipher cipher) {
        return SecurityList.IPSEC + ";alg=" + INTEGRITY + ";ealg=" + cipher + ";prot=esp;mod=trans" + ";spi-c="
                + clientSpi + ";spi-s=" + serverSpi + ";port-c=" + clientPort + ";port-s=" + serverPort;
    }

    public InetAddress address() {
        return address;
    }

    public InetSocketAddress client() {
        return new InetSocketAddress(address, clientPort);
    }

    public InetSocketAddress server() {
        return new InetSocketAddress(address, serverPort);
    }

    public long clientSpi() {
        return clientSpi;
    }

    public long serverSpi() {
        return serverSpi;
    }

    public boolean sharesAnSpiWith(SaEnd other) {
        return !Collections.disjoint(
                Arrays.asList(clientSpi, serverSpi), Arrays.asList(other.clientSpi, other.serverSpi));
    }

    void writeTo(DataOutput out) throws IOException {
        out.writeUTF(IpLiteral.format(address));
        out.writeShort(clientPort);
        out.writeShort(serverPort);
        out.writeLong(clientSpi);
        out.writeLong(serverSpi);
    }

    static SaEnd readFrom(DataInput in) throws IOException {
        InetAddress address = IpLiteral.parse(in.readUTF()).orElseThrow(() -> new IOException("no address"));
        return new SaEnd(address, in.readUnsignedShort(), in.readUnsignedShort(), in.readLong(), in.readLong());
    }
}
