package org.mayday.ra.diameter.base;

/** The node that has taken a request, and the link by which it was reached. Behind an agent it is not the peer. */
public final class Server {
    final String link;

    /** Empty if no answer has come from it, and so is the realm. */
    final String host;

    final String realm;

    private Server(String link, String host, String realm) {
        this.link = link;
        this.host = host;
        this.realm = realm;
    }

    /** Whichever server a request that went over this link has reached. */
    static Server behind(PeerLink link) {
        return new Server(link.toString(), "", "");
    }

    static Server of(DiameterMessage answer, PeerLink link) {
        return new Server(
                link.toString(),
                Capabilities.printable(answer.avps().text(BaseProtocol.ORIGIN_HOST)),
                Capabilities.printable(answer.avps().text(BaseProtocol.ORIGIN_REALM)));
    }

    /** Reads what {@link #toString} has written. */
    public static Server parse(String text) {
        String[] fields = (text + "  ").split(" ", -1);
        return new Server(fields[0], fields[1], fields[2]);
    }

    /** The peer's entry in the settings. */
    public String link() {
        return link;
    }

    @Override
    public String toString() {
        return link + ' ' + host + ' ' + realm;
    }
}
