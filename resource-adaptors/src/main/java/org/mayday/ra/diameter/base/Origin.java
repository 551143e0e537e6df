package org.mayday.ra.diameter.base;

/** The Diameter identity of a node. */
public final class Origin {
    private final String host;
    private final String realm;

    public Origin(String host, String realm) {
        this.host = host;
        this.realm = realm;
    }

    public String host() {
        return host;
    }

    public String realm() {
        return realm;
    }

    void sign(Avps avps) {
        avps.add(BaseProtocol.ORIGIN_HOST, host).add(BaseProtocol.ORIGIN_REALM, realm);
    }
}
