package org.mayday.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoreUrlTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "jdbc:postgresql://db.example/mayday?user=u&password=a%26b=c | jdbc:postgresql://db.example/mayday | a&b=c",
                "jdbc:postgresql://[::1]:5433,b:5432/m?password=p&ssl        | jdbc:postgresql://[::1]:5433,b:5432/m | p",
                "jdbc:h2:file:/data/db;password=a\\;b;USER=u                 | jdbc:h2:file:/data/db;USER=u | a;b"
            })
    void theDriverGetsThePasswordApartFromTheAddress(String text, String address, String password) {
        StoreUrl url = StoreUrl.parse(text);

        assertThat(url.address()).isEqualTo(address);
        assertThat(url.properties()).containsEntry("password", password);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jdbc:postgresql://user:s3cret@db/mayday",
                "jdbc:postgresql://db/mayday;password=s3cret",
                "jdbc:postgresql://db?password=s3cret",
                "jdbc:postgresql://db/mayday?password=s3cret%",
                "postgres://db/mayday?password=s3cret",
                "jdbc:mysql://db/mayday?password=s3cret"
            })
    void aRefusalDoesNotRepeatIt(String text) {
        assertThatThrownBy(() -> StoreUrl.parse(text))
                .hasMessageContaining("store.url")
                .hasMessageNotContaining("s3cret")
                .hasNoCause();
    }

    @Test
    void aTimeOutCanBeGiven() {
        assertThat(StoreUrl.parse("jdbc:postgresql://db/m").properties()).containsEntry("socketTimeout", "10");
        assertThat(StoreUrl.parse("jdbc:postgresql://db/m?socketTimeout=30").properties())
                .containsEntry("socketTimeout", "30");
    }
}
