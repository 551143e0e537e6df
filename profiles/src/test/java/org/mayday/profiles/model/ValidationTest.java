package org.mayday.profiles.model;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.profiles.table.InvalidTableException;

class ValidationTest {
    private static final String ROUTES = "name,match,value,psaps\nrest,default,,p\n";
    private static final Snapshot BASE = Snapshot.EMPTY
            .withCsv("psaps", "name,uri\np,sip:p.example\nq,sip:q.example")
            .withCsv("areas", "name,wkt\nland,\"POLYGON ((0 0, 1 0, 1 1, 0 0))\"")
            .withCsv("routes", ROUTES + "in-land,area,land,q");

    private static void assertRefused(String table, String csv, String... words) {
        assertThatThrownBy(() -> BASE.withCsv(table, csv))
                .isInstanceOf(InvalidTableException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void aRefusalNamesRowColumnValueAndCause() {
        assertRefused(
                "routes",
                "Routes\n" + ROUTES + "\nx,ecgi,001-01-1,p nowhere",
                "routes, row 5 (x), column psaps, value 'nowhere': psaps has no row of this name");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            emergency-numbers | number          | 0                 | leading zeros
            emergency-numbers | number          | 112.0             | as a number
            emergency-numbers | number          | 1.12E+02          | scientific notation
            emergency-numbers | number          | #REF!             | error mark
            emergency-numbers | urn             | urn:service:sos   | needs a value
            partners          | plmn            | Jan-01            | as a date
            partners          | plmn            | 01.01.2001        | as a date
            partners          | plmn            | 2001-01-01        | as a date
            partners          | plmn            | 36892             | number or date
            partners          | plmn            | 1-1               | leading zeros
            pcscf             | giba            | perhaps           | true or false
            pcscf             | hopWaitMillis   | 3.000             | thousands
            pcscf             | hopWaitMillis   | 0                 | from 1 to 60000
            pcscf             | localRegistration | some            | roamers, all, off
            ecscf             | oli             | 0                 | leading zeros
            ecscf             | callbackNumber  | tel:{imei}        | a URI
            ecscf             | locationServers | file:///etc       | http://
            ecscf             | sessionExpires  | 89                | from 90
            scscf             | minExpires      | 700000            | above maxExpires
            network           | trustedPeers    | localhost         | address block
            network           | ioi             | a"b               | ASCII text
            psaps             | uri             | sip:a@b>;x        | a URI
            psaps             | uri             | sip:a@b:70000     | a URI
            psaps             | uri             | sip:a@10.0.0.256  | a URI
            areas             | wkt             | POINT (1 1)       | POLYGON
            areas             | wkt             | POLYGON EMPTY     | not empty
            areas             | wkt             | POLYGON ((0 0, 1 0, 1 1))                          | well-formed
            areas             | wkt             | POLYGON ((0 0, 1 0, 1 1, 0 0)) POLYGON ((5 5))     | expected one
            areas             | wkt             | POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))                | self-intersection near 1.0 1.0
            areas             | wkt             | POLYGON ((37 -122, 38 -122, 38 -121, 37 -122))     | swapped
            areas             | wkt             | POLYGON ((5e5 5e6, 6e5 5e6, 6e5 6e6, 5e5 5e6))     | another coordinate system
            areas             | wkt             | SRID=3857;POLYGON ((0 0, 1 0, 1 1, 0 0))           | another coordinate system
            areas             | wkt             | POLYGON ((0 80, 120 80, -120 80, 0 80))            | pole
            """)
    void aBadValueIsRefusedWithItsCause(String table, String column, String value, String cause) {
        assertRefused(table, "name," + column + "\ndefault,\"" + value.replace("\"", "\"\"") + "\"", "row 2", cause);
    }

    @ParameterizedTest
    @CsvSource({
        "ecgi, 001-01-268435456, largest",
        "ecgi, 001-01-9..1, ends before",
        "ecgi, 1/1/2001, as a date",
        "cgi, 001-01-5, MCC-MNC-LAC-CI",
        "tai, 001-01-1-2, MCC-MNC-TAC",
        "civic, Bayern, RFC 5139",
        "wlan, 12345, leading zeros",
        "default, x, no value",
        "line, '', needs a value",
        "area, sea, areas has no row"
    })
    void aRoutesValueMustSuitItsMatch(String match, String value, String cause) {
        assertRefused("routes", ROUTES + "x," + match + "," + value + ",p", "row 3", "column value", cause);
    }

    @Test
    void aHopsUriMustSuitItsRole() {
        assertRefused("next-hops", "name,role,uri\nx,lost,sip:l.example", "column uri", "http://");
    }

    @Test
    void theDefaultRouteMustExistAndBeForSos() {
        assertRefused("routes", "name\n", "no default route");
        assertRefused("routes", "name,service,match,psaps\nx,urn:service:sos.fire,default,p", "no default route");
    }

    @Test
    void whatARouteUsesCannotBeRemoved() {
        assertRefused("psaps", "name,uri\np,sip:p.example", "in-land", "'q'");
        assertRefused("areas", "name\n", "in-land", "'land'");
    }

    @Test
    void twoRowsCannotDisagreeAboutOneThing() {
        assertRefused(
                "routes",
                ROUTES + "a,ecgi,001-01-16,p\nb,ecgi,001-01-0x10,q",
                "route a sends the same calls elsewhere");
        assertRefused("partners", "name,plmn\na,999-70\nb,999-70", "row 3", "the row a has it too");
        assertRefused("emergency-numbers", "name,number\na,112\nb,112", "the row a has it too");
        assertRefused("access-networks", "name,cidr\na,10.0.0.0/8\nb,10.1.0.0/8", "the row a has it too");
    }

    @Test
    void namesAreThoseThatASleeTakes() {
        assertRefused("partners", "name,plmn\na,999-70\na,999-71", "row 3", "row 2 has the same name");
        assertRefused("partners", "name,plmn\n,999-70", "needs a name");
        assertRefused("partners", "name,plmn\na€,999-70", "letters, digits");
        assertRefused("partners", "name,plmn\n" + "a".repeat(256) + ",999-70", "longer than 255");
        assertRefused("pcscf", "name\nmine", "one row, named default");
    }
}
