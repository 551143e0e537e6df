package org.mayday.ops;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;

/** Changing tables in the console loses nothing, and says what it leaves out. */
class ConsoleTablesInteropIT extends ConsoleTestBase {
    @TempDir
    Path folder;

    private static void preview(Path file) {
        browser.findElement(By.cssSelector("[type=file]")).sendKeys(file.toString());
        click("button", "Preview");
    }

    private static void openImport() {
        click("a", "Tables");
        click("button", "Import…");
    }

    @Test
    void applyIsRefusedIfTheTableHasChangedSinceThePreview() throws IOException {
        openImport();
        preview(Files.writeString(folder.resolve("partners.csv"), "name,plmn\nmine,999-71\n"));
        sees("dialog", "partners: 1 added");
        mayday("profile", "set", "partners", "theirs", "plmn=999-72");
        click("button", "Apply");
        sees("dialog", "have changed since");
        click("button", "Preview");
        sees("dialog", "theirs");
    }

    @Test
    void aPreviewOnItsWayIsWithdrawnWhenTheFormChanges() {
        click("a", "Tables");
        click("td", "everywhere-else");
        type("psaps", "south");
        sees("dialog", "every place without a route: from national to south");
        seesNo("dialog", "0 cells");
        browser.executeScript("""
                const form = document.querySelector('dialog form');
                form.requestSubmit();
                form.dispatchEvent(new Event('input'));""");
        click("button", "Delete…");
        sees("dialog", "there is no default route");
        seesNo("dialog", "Apply");
    }

    @Test
    void addingARowOfANameThatExistsIsRefused() {
        browser.get(address + "/#tables/psaps");
        click("button", "Add a row");
        browser.findElement(By.name("name")).sendKeys("north");
        type("uri", "sip:other@127.0.0.1");
        sees("dialog", "psaps has a row north already");
    }

    @Test
    void aFileThatIsMendedOnDiskIsChosenAgainAndAppliedAsPreviewed() throws IOException {
        String rows = IntStream.range(0, 150)
                .mapToObj(n -> "n" + n + "," + (1000 + n) + "\n")
                .collect(Collectors.joining());
        Path file =
                Files.writeString(folder.resolve("emergency-numbers.csv"), "name,number\n" + rows.replace(",1", ",x"));
        openImport();
        preview(file);
        sees("dialog", "row 2 (n0)", "And 100 more, 150 in all.");

        Files.setLastModifiedTime(Files.writeString(file, "name,number\n" + rows), FileTime.fromMillis(0));
        click("button", "Preview");
        sees("dialog", "has changed on the disk");
        preview(file);
        sees("dialog", "150 added", "These are the first 100 of 15");
        Files.delete(file);
        click("button", "Apply");
        sees(".menu", "emergency-numbers\n150");
    }

    @Test
    void theChangeLogGoesOnPastItsFirstPage() {
        IntStream.range(0, 51).forEach(n -> mayday("profile", "set", "pcscf", "default", "keepSeconds=" + (30 + n)));
        click("a", "Changes");
        click("button", "Show older ones");
        sees("main", "files in profiles.dir");
    }

    @Test
    void aViewerSignsInByNameAndIsOfferedNoChange() {
        mayday("profile", "set", "users", "ada", "password=ada's own word");
        click("button", "Sign out");
        browser.findElement(By.name("user")).sendKeys("ada");
        type("token", "another word");
        sees("main", "the name or the password is wrong");
        type("token", "ada's own word");
        click("a", "Tables");
        sees("main", "north-cell");
        seesNo("main", "Import");
    }
}
