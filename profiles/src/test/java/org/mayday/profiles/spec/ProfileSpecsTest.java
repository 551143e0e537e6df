package org.mayday.profiles.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.model.Tables;
import org.mayday.profiles.rows.EcscfPolicy;
import org.mayday.profiles.table.ColumnSyntax;
import org.mayday.profiles.table.Row;

class ProfileSpecsTest {
    @Test
    void everyTableHasItsSpecificationInTheDescriptor() throws IOException {
        String descriptor = Files.readString(Path.of("src/main/slee/mayday-profiles/META-INF/profile-spec-jar.xml"));
        assertThat(Tables.ALL).allSatisfy(table -> {
            assertThat(descriptor)
                    .contains("<profile-spec-name>" + ProfileSpecs.idOf(table).getName() + "<");
            assertThat(ProfileSpecs.attributesOf(table)).isNotNull();
        });
    }

    @Test
    void attributesHaveTheirNaturalTypes() {
        Map<String, Object> fields = new HashMap<>();
        EcscfCmp profile = (EcscfCmp) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {EcscfCmp.class},
                (proxy, method, values) -> values == null
                        ? fields.get(method.getName().substring(3))
                        : fields.put(method.getName().substring(3), values[0]));
        Row row = Snapshot.EMPTY
                .withCsv("ecscf", "name,locationServers\ndefault,http://a.example/ http://b.example/")
                .ecscf();
        Attributes attributes = ProfileSpecs.attributesOf(EcscfPolicy.TABLE);

        attributes.write(profile, row.texts());

        assertThat(profile.getLocationServers()).containsExactly("http://a.example/", "http://b.example/");
        assertThat(profile.getRingWaitMillis()).isEqualTo(3000);
        assertThat(profile.getCpc()).isFalse();
        assertThat(profile.getSessionExpires()).isNull();
        assertThat(attributes.read(profile)).isEqualTo(row.texts());
    }

    @Property(seed = "11", tries = 100)
    void longTextSurvivesShortChunksInAnyOrder(
            @ForAll @IntRange(min = 1, max = 1000) int vertices, @ForAll Random random) {
        String text = IntStream.range(0, vertices).mapToObj(i -> i + " " + i).collect(Collectors.joining(", "));
        String[] chunks = Chunks.split(text);
        Collections.shuffle(Arrays.asList(chunks), random);
        assertThat(chunks).allMatch(chunk -> chunk.length() <= ColumnSyntax.MAX_LENGTH);
        assertThat(Chunks.join(chunks)).isEqualTo(text);
    }

    @Test
    void chunksThatAPersonWroteNeedNoNumbers() {
        assertThat(Chunks.join(new String[] {"POLYGON ((0 0, ", "1 0, 1 1, 0 0))"}))
                .isEqualTo("POLYGON ((0 0, 1 0, 1 1, 0 0))");
    }
}
