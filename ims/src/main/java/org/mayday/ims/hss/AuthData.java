package org.mayday.ims.hss;

import java.util.List;
import org.mayday.ims.Cidr;
import org.mayday.ims.auth.AkaVector;

/** What an HSS gives the S-CSCF to authenticate one user with: a SIP-Auth-Data-Item. */
public interface AuthData {
    AuthScheme scheme();

    /** One authentication vector. */
    final class Aka implements AuthData {
        private final AkaVector vector;

        public Aka(AkaVector vector) {
            this.vector = vector;
        }

        public AkaVector vector() {
            return vector;
        }

        @Override
        public AuthScheme scheme() {
            return AuthScheme.AKA;
        }
    }

    /** A realm, and the MD5 H(A1) of the user's password in it. */
    final class Password implements AuthData {
        private final String realm;
        private final String ha1;

        public Password(String realm, String ha1) {
            this.realm = realm;
            this.ha1 = ha1;
        }

        public String realm() {
            return realm;
        }

        public String ha1() {
            return ha1;
        }

        @Override
        public AuthScheme scheme() {
            return AuthScheme.DIGEST;
        }
    }

    /** The IPv4 address or IPv6 prefix that the packet core has given the user. */
    final class Bearer implements AuthData {
        private final List<Cidr> addresses;

        public Bearer(List<Cidr> addresses) {
            this.addresses = addresses;
        }

        public List<Cidr> addresses() {
            return addresses;
        }

        @Override
        public AuthScheme scheme() {
            return AuthScheme.GIBA;
        }
    }

    /** The fixed lines from which the user may register. */
    final class Lines implements AuthData {
        private final List<String> identifiers;

        public Lines(List<String> identifiers) {
            this.identifiers = identifiers;
        }

        public List<String> identifiers() {
            return identifiers;
        }

        @Override
        public AuthScheme scheme() {
            return AuthScheme.NASS;
        }
    }
}
