package org.mayday.profiles.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mayday.profiles.importing.Samples.NETWORK;
import static org.mayday.profiles.importing.Samples.imported;
import static org.mayday.profiles.importing.Samples.lines;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.mayday.profiles.change.Draft;
import org.mayday.profiles.rows.EmergencyNumber;
import org.mayday.profiles.rows.Partner;
import org.mayday.profiles.table.InvalidTableException;

/** Tables in .xlsx files. */
class WorkbookTest {
    private static InputFile workbook(String name, Consumer<org.dhatim.fastexcel.Workbook> content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            content.accept(book);
        }
        return new InputFile(name, "", bytes.toByteArray(), null);
    }

    private static void row(Worksheet sheet, int row, String... cells) {
        IntStream.range(0, cells.length).forEach(column -> sheet.value(row, column, cells[column]));
    }

    @Test
    void eachSheetFillsTheTableOfItsNameWithWhatItShows() throws IOException {
        Draft draft = imported(NETWORK, workbook("plan.xlsx", book -> {
            Worksheet numbers = book.newWorksheet("Emergency numbers");
            row(numbers, 0, "Our numbers");
            row(numbers, 2, "Name", "Number");
            row(numbers, 3, "europe");
            numbers.value(3, 1, 112.0);
            row(numbers, 5, "australia");
            numbers.value(5, 1, 0);
            numbers.style(5, 1).format("000").set();
            Worksheet policy = book.newWorksheet("pcscf");
            row(policy, 0, "name", "giba");
            row(policy, 1, "default");
            policy.value(1, 1, false);
            row(book.newWorksheet("Notes"), 0, "ask the regulator");
        }));
        assertThat(lines(draft, EmergencyNumber.TABLE))
                .containsExactly("australia,000,urn:service:sos,,accept", "europe,112,urn:service:sos,,accept");
        assertThat(draft.snapshot().pcscf().giba()).isFalse();
        assertThat(draft.warnings()).containsExactly("plan.xlsx: the sheet Notes is not read");
    }

    @Test
    void ofUnnamedSheetsTheOneWithTheTablesColumnsIsRead() throws IOException {
        Draft draft = imported(NETWORK, workbook("partners.xlsx", book -> {
            row(book.newWorksheet("Sheet1"), 0, "ask the regulator");
            Worksheet sheet = book.newWorksheet("Sheet2");
            row(sheet, 0, "name", "plmn");
            row(sheet, 1, "lab", "999-70");
        }));

        assertThat(lines(draft, Partner.TABLE)).singleElement().asString().startsWith("lab,999-70");
        assertThat(draft.warnings()).containsExactly("partners.xlsx: the sheet Sheet1 is not read");
    }

    @Test
    void aCodeThatBecameADateIsNamedWithItsRow() throws IOException {
        InputFile file = workbook("partners.xlsx", book -> {
            Worksheet sheet = book.newWorksheet("Sheet1");
            row(sheet, 0, "name", "plmn");
            row(sheet, 3, "lab");
            sheet.value(3, 1, 36892);
            sheet.style(3, 1).format("mmm-yy").set();
        });
        assertThatThrownBy(() -> imported(NETWORK, file))
                .hasMessageContaining("row 4")
                .hasMessageContaining("as a date");
    }

    @Test
    void aWorkbookThatIsCutShortIsRefused() throws IOException {
        byte[] whole = workbook("psaps.xlsx", book -> row(book.newWorksheet("psaps"), 0, "name"))
                .content();
        InputFile cut = new InputFile("psaps.xlsx", "", Arrays.copyOf(whole, whole.length / 2), null);
        assertThatThrownBy(() -> imported(NETWORK, cut))
                .isInstanceOf(InvalidTableException.class)
                .hasMessageContaining("cut short");
    }
}
