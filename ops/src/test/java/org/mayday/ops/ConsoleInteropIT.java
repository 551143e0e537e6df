package org.mayday.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.CALL_ID;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.Role;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.LabDialog;
import org.mayday.ops.lab.LabHandset;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Each page of the console does its usual work. */
class ConsoleInteropIT extends ConsoleTestBase {
    @Test
    void onlyTheRightTokenSignsIn() {
        assertThat(browser.getCurrentUrl()).doesNotContain(token);
        click("button", "Sign out");
        type("token", "wrong");
        sees("main", "does not take this token");
        type("token", token);
        sees("main", "Records", "north-cell");
    }

    @Test
    void aLiveCallShowsItsLadderAndReasonAndCanBeReleased() throws IOException {
        try (LabHandset ue = handset(201)) {
            SipRequest invite = ue.send(ue.invite("urn:service:sos", 105_218));
            ue.asCaller(ue.finalResponse(invite)).send("ACK");
            click("span", "in call");
            sees(".detail", "in call", "The cell 001-01-105218 has route stadium-cell");
            sees(".ladder", "busy", "486", "south", "ringing", "200");
            screenshot("calls");

            click("button", "Release");
            click("button", "Release the call");
            ue.reply(ue.expect("BYE", invite), Status.OK);
            sees(".ladder", "the operator released the call");
        }
    }

    @Test
    void whatACallerSentIsShownAsText() {
        String markup = "<b>bold</b><img/src=x>";
        try (LabHandset ue = handset(202)) {
            SipRequest invite = ue.send(ue.invite("urn:service:sos", 105_217).with(CALL_ID, markup));
            LabDialog call = ue.asCaller(ue.finalResponse(invite));
            call.send("ACK");
            ue.finalResponse(call.send("BYE"));
        }
        sees(".detail", markup);
        assertThat(browser.executeScript("return document.querySelectorAll('main img, .detail b').length"))
                .isEqualTo(0L);
        type("callId", "no-such-call");
        sees("main", "No records.");
    }

    @Test
    void aClickOnTheMapTellsWhereACallWouldGo() throws IOException {
        click("a", "Map");
        sees(".canvas", "northland", "southland");
        browser.findElement(By.cssSelector(".canvas")).click();
        sees(".answer", "in area", "In order of trying", "national");
        screenshot("map");
    }

    @Test
    void eachLabelStandsWhereItsAreaWins() {
        mayday(
                "profile",
                "set",
                "areas",
                "town",
                "wkt=POLYGON ((10.5 49.3, 12.3 49.3, 12.3 50.2, 10.5 50.2, 10.5 49.3))");
        mayday(
                "profile",
                "set",
                "routes",
                "town",
                "service=urn:service:sos",
                "match=area",
                "value=town",
                "psaps=south");
        click("a", "Map");

        for (String area : List.of("northland", "town", "southland")) {
            WebElement label = browser.findElement(By.xpath("//div[contains(@class, 'label')][.//b='" + area + "']"));
            new Actions(browser).moveToElement(label).click().perform();
            sees(".answer", "in area " + area);
        }
        mayday("profile", "delete", "routes", "town");
        mayday("profile", "delete", "areas", "town");
    }

    @Test
    void theMapFollowsThePsapsStates() {
        mayday("profile", "set", "psaps", "spare", "uri=sip:spare@" + IpLiteral.withPort(FreePorts.next()));
        click("a", "Map");
        seesNo("[data-psap=spare]", "up");

        mayday(
                "profile",
                "set",
                "psaps",
                "spare",
                "uri=sip:"
                        + IpLiteral.withPort(
                                network.settings().listen(Role.ECSCF).get(0)));
        sees("[data-psap=spare]", "up");
        mayday("profile", "delete", "psaps", "spare");
    }

    @Test
    void anEditIsPreviewedAppliedAndRolledBack() throws IOException {
        click("a", "Tables");
        click("td", "north-cell");
        type("psaps", "typo");
        sees("dialog", "psaps has no row of this name");
        type("psaps", "south");
        sees("dialog", "1 cell would reach another PSAP", "1 from north to south");
        screenshot("edit");
        click("button", "Apply");
        sees("main", "001-01-105217 south");

        click("a", "Changes");
        click("td", "edit of routes from 127.0.0.1");
        click("button", "Roll back…");
        click("button", "Apply");
        sees("main", "rollback of change");
        click("a", "Tables");
        sees("main", "001-01-105217 north");
    }

    @Test
    void boundariesAndCellsAreUploadedTogether(@TempDir Path folder) throws IOException {
        Path examples = Path.of("src", "package", "examples").toAbsolutePath();
        String onOwnPort = Files.readString(examples.resolve("boundaries.geojson"))
                .replaceAll(":509\\d", ":" + FreePorts.next().getPort());
        Path boundaries = Files.writeString(folder.resolve("boundaries.geojson"), onOwnPort);
        click("a", "Tables");
        click("button", "Import…");
        browser.findElement(By.cssSelector("[type=file]")).sendKeys(boundaries + "\n" + examples.resolve("cells.csv"));
        click("button", "Preview");
        sees("dialog", "3 cells would reach another PSAP", "areas: 2 added", "outside every area");
        screenshot("import");
        click("button", "Apply");
        sees("main", "ncgi-001-01-4096001");
        screenshot("tables");
    }

    @Test
    void theHealthOfRolesPeersAndPsapsIsShown() throws IOException {
        click("a", "Health");
        sees("main", "P-CSCF", "PCRF", "national", "answered");
        screenshot("health");
    }
}
