package org.mayday.profiles.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mayday.profiles.rows.EmergencyNumber;
import org.mayday.profiles.table.Cells;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.ColumnSyntax;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.RowReader;
import org.mayday.profiles.table.Rows;
import org.mayday.profiles.table.Table;

class CsvImportTest {
    private static final String CLEAN =
            "name,number,urn,plmn,action\nMünchen,112,urn:service:sos,,accept\nOz,000,urn:service:sos.fire,505-01,redirect\n";

    private static <R extends Row> Rows<R> read(Table<R> table, byte[] file) {
        return new CsvImport<>(Rows.none(table), new TextFile(file)).read();
    }

    private static Rows<EmergencyNumber> numbers(String csv) {
        return read(EmergencyNumber.TABLE, utf8(csv));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static String export(Rows<?> rows) {
        return CsvExport.header(rows.table())
                + rows.all().stream().map(CsvExport::line).collect(Collectors.joining());
    }

    static Stream<String> waysOfSaving() {
        return Stream.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.strip(),
                CLEAN.replace(',', ';'),
                CLEAN.replace(',', '\t'),
                "sep=;\n" + CLEAN.replace(',', ';'),
                "Numbers; by \"name\", 2026,,,\n,,,,\n\n" + CLEAN,
                "Name\n" + CLEAN,
                CLEAN.replace("name,number,urn", "\"NAME\", Number\u00a0, URN "),
                CLEAN.replace("\n", ",,\n,,,,\n \n"),
                CLEAN.replace(",", " , "),
                CLEAN.replace("ü", "u\u0308"),
                CLEAN.replace("000", "'000").replace("112", "=\"112\""),
                "action,plmn,number,name,urn\nREDIRECT,505-01,000,Oz,urn:service:sos.fire\n,,112,München");
    }

    @ParameterizedTest
    @MethodSource("waysOfSaving")
    void aFileReadsLikeACleanOneHoweverItIsSaved(String csv) {
        assertThat(export(numbers(csv))).isEqualTo(CLEAN.replace("\n", "\r\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsRecognisedWithAndWithoutItsMark(String charset) {
        for (String mark : List.of("", "\uFEFF")) {
            assertThat(read(EmergencyNumber.TABLE, (mark + CLEAN).getBytes(Charset.forName(charset)))
                            .find("München"))
                    .isPresent();
        }
    }

    @Test
    void aCodePageIsAssumedOnlyWithAWarning() {
        CsvImport<?> csv = new CsvImport<>(
                Rows.none(EmergencyNumber.TABLE), new TextFile(CLEAN.getBytes(StandardCharsets.ISO_8859_1)));
        assertThat(csv.read().find("München")).isPresent();
        assertThat(csv.warnings()).singleElement().asString().contains("Windows-1252");
    }

    @Test
    void anotherScriptsCodePageIsNotGuessed() {
        byte[] file = "name,number\nПожар,101".getBytes(Charset.forName("windows-1251"));
        assertThatThrownBy(() -> read(EmergencyNumber.TABLE, file)).hasMessageContaining("name its code page");
    }

    @Test
    void aStrayByteInUtf8IsRefusedInItsRow() {
        byte[] file = utf8("name,number\nMünchen,112\nKöln,110\n?,19222");
        file[file.length - 7] = (byte) 0xE9;
        assertThatThrownBy(() -> read(EmergencyNumber.TABLE, file)).hasMessageContainingAll("row 4", "encoding");
    }

    @Test
    void aDeclaredCodePageIsUsed() {
        Charset central = Charset.forName("windows-1250");
        CsvImport<?> csv = new CsvImport<>(
                Rows.none(EmergencyNumber.TABLE), new TextFile("name,number\nŁódź,112".getBytes(central), central));
        assertThat(csv.read().find("Łódź")).isPresent();
        assertThat(csv.warnings()).isEmpty();
    }

    @Test
    void aFileOfJustNameEmptiesTheTable() {
        assertThat(numbers("name").all()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                        | no header line
            a,112                     | no header line
            name,numbr/a,112          | column numbr: no such column
            name,number,Number/a,1,2  | there twice
            name,number/a,112,x       | row 2 (a): cell 3 is under no column
            name,number/a,112/b,"110  | row 3: a quoted value is not closed
            """)
    void aMalformedFileIsRefusedWithItsCause(String lines, String cause) {
        assertThatThrownBy(() -> numbers(lines.replace('/', '\n')))
                .isInstanceOf(InvalidTableException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aCompressedFileIsNamedAsSuch() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(file)) {
            gzip.write(utf8(CLEAN));
        }
        assertThatThrownBy(() -> read(EmergencyNumber.TABLE, file.toByteArray()))
                .hasMessageContaining("gzip");
    }

    @Test
    void severalBadRowsAreReportedAtOnceUpToALimit() {
        assertThatThrownBy(() -> numbers("name,number\n" + "a,x\n".repeat(80)))
                .isInstanceOfSatisfying(
                        InvalidTableException.class,
                        refused -> assertThat(refused.problems()).hasSize(50));
    }

    @Test
    void tooManyRowsAreRefusedBeforeAnyIsChecked() {
        assertThatThrownBy(() -> numbers("name\n" + "a\n".repeat(CsvImport.MAX_ROWS + 1)))
                .isInstanceOf(TableTooLargeException.class);
    }

    @Provide
    Arbitrary<String> awkwardText() {
        return Arbitraries.strings().withChars("=+-@'\",;\t\r\n 0aü|#").ofMaxLength(8);
    }

    @Property(seed = "9", tries = 1000)
    void anExportHoldsNoFormulaAndImportsUnchanged(@ForAll("awkwardText") String text) {
        Row account = new RowReader<>(Account.TABLE).read(0, "x", List.of(text.replace("##", "#"), ""));
        String line = CsvExport.line(account);
        assertThat(line).doesNotContainPattern("^x,\"?[=+@\t\r-]");
        assertThat(read(Account.TABLE, utf8(CsvExport.header(Account.TABLE) + line))
                        .all())
                .singleElement()
                .matches(account::hasTextsOf);
    }

    @Property(seed = "10", tries = 500)
    void aDamagedFileIsReadOrRefusedInOneLine(
            @ForAll @IntRange(max = 95) int place, @ForAll byte octet, @ForAll @IntRange(max = 20) int cut) {
        byte[] file = utf8(CLEAN);
        file[place] = octet;
        try {
            assertThat(read(EmergencyNumber.TABLE, Arrays.copyOf(file, file.length - cut))
                            .all())
                    .hasSizeLessThan(4);
        } catch (InvalidTableException refused) {
            assertThat(refused.getMessage()).startsWith("emergency-numbers").hasLineCount(1);
        }
    }

    @Test
    void aSecretIsNeverShownAndSurvivesItsExport() {
        Rows<Account> stored = read(Account.TABLE, utf8("name,note,password\nada,hi,s3cret"));
        assertThat(export(stored)).doesNotContain("s3cret");
        Rows<Account> again = new CsvImport<>(stored, new TextFile(utf8(export(stored)))).read();
        assertThat(again.all().get(0).texts()).containsExactly("hi", "s3cret");
        assertThatThrownBy(() -> read(Account.TABLE, utf8("name,password\nada,s3cret" + "x".repeat(255))))
                .hasMessageContaining("column password")
                .hasMessageNotContaining("s3cret");
    }

    private static final class Account extends Row {
        static final Table<Account> TABLE = Table.of(
                "accounts",
                Account::new,
                Column.optional("note", ColumnSyntax.TEXT),
                Column.optional("password", ColumnSyntax.TEXT).secret());

        Account(Cells cells) {
            super(cells);
        }
    }
}
