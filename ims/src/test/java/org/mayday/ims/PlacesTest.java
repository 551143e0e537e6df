package org.mayday.ims;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mayday.ims.CivicAddress.Element;

class PlacesTest {
    @Test
    void aPositionHasItsLatitudeFirstAndDropsItsAltitude() {
        assertThat(Position.parse(" 48.1\n11.5 520 "))
                .isEqualTo(Position.of(48.1, 11.5))
                .isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"91 0", "0 181", "NaN 1", "1e999 0", "48.1", "0x1p3 1", "48,1 11,5"})
    void aPositionMustBeOnTheGlobe(String text) {
        assertThat(Position.parse(text)).isEmpty();
    }

    @Test
    void zeroZeroIsNoFix() {
        assertThat(Position.parse("-0.0 0").orElseThrow().isFix()).isFalse();
        assertThat(Position.parse("0 0.1").orElseThrow().isFix()).isTrue();
    }

    @Property(seed = "5", tries = 300)
    void aPositionReadsItsOwnText(
            @ForAll @DoubleRange(min = -90, max = 90) @Scale(9) double latitude,
            @ForAll @DoubleRange(min = -180, max = 180) @Scale(9) double longitude) {
        Position position = Position.of(latitude, longitude).orElseThrow();
        assertThat(Position.parse(position.toString())).hasValue(position);
    }

    @Test
    void addressesCompareWithoutCaseOrOrder() {
        CivicAddress address = CivicAddress.parse("a3=Gießen; COUNTRY=DE;").orElseThrow();
        assertThat(address).hasToString("country=DE;A3=Gießen");
        assertThat(CivicAddress.parse("country=de;A3=GIESSEN")).hasValue(address);
    }

    @Test
    void anAddressIsCutDownOnlyToElementsThatItHas() {
        CivicAddress address =
                CivicAddress.parse("country=DE;A1=Bayern;RD=Ring").orElseThrow();
        assertThat(address.limitedTo(Set.of(Element.A1))).isEqualTo(CivicAddress.parse("A1=bayern"));
        assertThat(address.limitedTo(Set.of(Element.A1, Element.PC))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Bayern", "state=Bayern", "A1=", "A1=x;A1=y"})
    void anAddressNeedsKnownElementsEachOnce(String text) {
        assertThat(CivicAddress.parse(text)).isEmpty();
    }
}
