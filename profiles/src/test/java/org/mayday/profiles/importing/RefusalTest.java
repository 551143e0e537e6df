package org.mayday.profiles.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.mayday.profiles.importing.Samples.NETWORK;
import static org.mayday.profiles.importing.Samples.file;
import static org.mayday.profiles.importing.Samples.imported;
import static org.mayday.profiles.importing.Samples.lines;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mayday.profiles.change.Draft;
import org.mayday.profiles.csv.CsvExport;
import org.mayday.profiles.rows.Route;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.profiles.table.Problem;

/** One refusal names all that is wrong. */
class RefusalTest {
    private static final String ROUTES = "name,match,value,psaps\nrest,default,,national\n";

    private static InvalidTableException refusal(InputFile... files) {
        return catchThrowableOfType(InvalidTableException.class, () -> imported(NETWORK, files));
    }

    @Test
    void faultsOfEveryKindAreNamedAtOnce() {
        String rows = "a,ecgi,nonsense,national\nb,ecgi,001-01-5,nobody\nrest,plmn,001-01,national\nc,nearby,,\n";
        assertThat(refusal(file("routes.csv", ROUTES + rows), file("partners.csv", "name,plmn\np,1\n"))
                        .problems())
                .extracting(problem -> problem.table() + " " + problem.row() + " " + problem.column())
                .containsExactlyInAnyOrder(
                        "partners 2 plmn",
                        "routes 3 value",
                        "routes 4 psaps",
                        "routes 5 name",
                        "routes 6 match",
                        "routes 6 psaps");
    }

    @Test
    void aFaultyRowIsNotBlamedAgainOnThoseThatNameIt() {
        assertThat(refusal(file("psaps.csv", "name,uri\nnational,nonsense\n"), file("routes.csv", ROUTES))
                        .problems())
                .extracting(Problem::column)
                .containsExactly("uri");
    }

    @Test
    void pastFiftyTheyAreCounted() {
        String rows = IntStream.range(0, 60)
                .mapToObj(n -> "a" + n + ",ecgi,x,national\nb" + n + ",ecgi,001-01-" + n + ",nobody\n")
                .collect(Collectors.joining());
        InvalidTableException refusal = refusal(file("routes.csv", ROUTES + rows));
        assertThat(refusal.problems()).hasSize(50);
        assertThat(refusal.total()).isEqualTo(120);
    }

    @Test
    void aColumnOfRemarksIsIgnoredWithAWarning() {
        Draft draft = imported(
                NETWORK, file("psaps.csv", "name,Notes,uri,Remarks\nnational,old,sip:national@127.0.0.1,ask\n"));
        assertThat(draft.changes()).isEmpty();
        assertThat(draft.warnings())
                .containsExactly("psaps: the column Notes is ignored", "psaps: the column Remarks is ignored");
    }

    @Test
    void aRouteNamesAPsapWithASpaceInQuotes() {
        Draft draft =
                imported(NETWORK, file("psaps.csv", "name,uri\nnational,sip:a@127.0.0.1\nMain Desk,sip:b@127.0.0.1\n"));
        draft.set(Route.TABLE, "rest", Map.of("psaps", "\"Main Desk\"  national"));
        draft.check();
        assertThat(draft.snapshot().rows(Route.TABLE).all().get(0).psaps()).containsExactly("Main Desk", "national");
        String exported =
                CsvExport.header(Route.TABLE) + lines(draft, Route.TABLE).get(0);
        assertThat(imported(draft.snapshot(), file("routes.csv", exported)).changes())
                .isEmpty();

        draft.set(Route.TABLE, "rest", Map.of("psaps", "Main Desk"));
        assertThatThrownBy(draft::check).hasMessageContaining("in double quotes");
    }
}
