package dev.millwright.app.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.support.Browser;
import dev.millwright.support.Designs;
import dev.millwright.support.LittleDrive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import tools.jackson.databind.json.JsonMapper;

/** Nothing that is typed into the live page is lost, or taken for something else. */
@Tag("slow")
class UnsavedEditsTest {
    private static final String DESIGN = """
            millwright: 1
            include: more.yaml
            params:
              power: 5.5 kW
              width: 10
            """;
    private static final String MORE = "params:\n  depth: 20\n";
    private static final String POWER = "[data-path='params.power']";
    private static final String WIDTH = "[data-path='params.width']";
    private static final String ALL = Keys.chord(Keys.CONTROL, "a");
    private static final String SAVED = "$('.primary').textContent === 'Saved'";
    private static final String BUILT = "$('.verdict.pass')";
    private static final String NOTICES = ".notice:not([hidden]) p";
    private static Browser browser;

    @TempDir
    Path folder;

    private Path file;
    private LiveServer server;
    private int port;

    @BeforeAll
    static void start() throws InterruptedException {
        browser = new Browser();
    }

    @AfterAll
    static void close() {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void open() throws Exception {
        file = Files.writeString(folder.resolve("main.yaml"), DESIGN);
        Files.writeString(folder.resolve("more.yaml"), MORE);
        serve("main.yaml");
        port = server.address().getPort();
        browser.open(server.address());
        browser.await(BUILT);
    }

    @AfterEach
    void stop() {
        try {
            browser.assertNoScriptFailed();
        } finally {
            // A later test may be given the same port, and would be offered this one's edits.
            browser.value("addEventListener('pagehide', () => sessionStorage.clear())");
            browser.leave();
            server.close();
        }
    }

    private void serve(String name) {
        server = LiveServer.start(folder, Optional.of(name), Optional.of(port));
    }

    private void stopServer() throws InterruptedException {
        server.close();
        browser.await("$('.verdict').textContent.includes('has stopped')");
    }

    private static void awaitText(String piece) throws InterruptedException {
        browser.await("$('textarea')?.value.includes('" + piece + "')");
    }

    /** Types and acts in one turn of the page's script, so that no timer can run in between. */
    private static void typeAndAtOnce(String field, String value, String action) {
        browser.value("(() => { const field = $(\"" + field + "\"); field.focus(); field.value = '" + value + "';"
                + " field.dispatchEvent(new Event('input')); " + action + "; })()");
    }

    /** Until the timers that the last key has set have run. */
    private static void pause() throws InterruptedException {
        browser.value("(window.paused = false, setTimeout(() => { window.paused = true; }, 600))");
        browser.await("window.paused");
    }

    private String saved() throws Exception {
        browser.button("Save").click();
        browser.await(SAVED);
        return Files.readString(file);
    }

    @Test
    void editsOutliveTheServerAndSoDoesWhatIsTypedWhileItIsDown() throws Exception {
        browser.find(WIDTH).sendKeys(ALL, "12", Keys.ENTER);
        awaitText("width: 12");
        browser.find(".file").sendKeys("more");
        awaitText("depth: 20");
        browser.find("textarea").sendKeys("# kept");
        browser.await("$$('.file option').every((each) => each.text.endsWith('•'))");
        stopServer();
        browser.find(POWER).sendKeys(ALL, "7.5");
        browser.find("textarea").sendKeys("# typed meanwhile");
        browser.button("Save").click();
        browser.await("$(\"" + NOTICES + "\")?.textContent.includes('Nothing was saved')");

        serve("main.yaml");
        awaitText("power: 7.5 kW");
        assertEquals(List.of(), browser.texts(NOTICES));
        assertEquals(DESIGN, Files.readString(file));
        assertEquals(DESIGN.replace("10", "12").replace("5.5", "7.5") + "# typed meanwhile", saved());
        assertEquals(MORE + "# kept", Files.readString(folder.resolve("more.yaml")));
    }

    @Test
    void aChangeOnTheDiskWhileTheServerIsDownIsAConflictThatIsNotSettledUnasked() throws Exception {
        browser.find(WIDTH).sendKeys(ALL, "12", Keys.ENTER);
        awaitText("width: 12");
        stopServer();
        LittleDrive.edit(file, "5.5", "4");
        serve("main.yaml");
        browser.await("$(\"" + NOTICES + "\")?.textContent.includes('has changed on the disk')");

        browser.button("Load from the disk").click();
        Designs.assertHolds(browser.decline(), "Lose", "main.yaml");
        assertEquals(
                DESIGN.replace("10", "12"), browser.value("$('textarea').value").asString());
        browser.button("Load from the disk").click();
        browser.accept();
        browser.await(SAVED);
        assertEquals(
                DESIGN.replace("5.5", "4"), browser.value("$('textarea').value").asString());
    }

    @Test
    void editsWaitWhileTheServerHasAnotherDesignOpen() throws Exception {
        browser.find(WIDTH).sendKeys(ALL, "12", Keys.ENTER);
        awaitText("width: 12");
        stopServer();
        Files.writeString(folder.resolve("other.yaml"), DESIGN.replace("10", "99"));
        serve("other.yaml");
        awaitText("width: 99");
        Designs.assertHolds(browser.texts(NOTICES).get(0), "Your edits of main.yaml");
        browser.downloadTo(folder);
        browser.button("Download my text").click();
        Path rescued = folder.resolve("unsaved-main.yaml");
        Browser.await(() -> rescued.toFile().length() > 0, rescued::toString);
        assertEquals(DESIGN.replace("10", "12"), Files.readString(rescued));

        stopServer();
        serve("main.yaml");
        awaitText("width: 12");
        browser.await(BUILT);
        assertEquals(DESIGN.replace("10", "12"), saved());
    }

    @Test
    void theLastKeyBeforeSaveDownloadOrAReloadCounts() throws Exception {
        typeAndAtOnce(WIDTH, "11", "$('.primary').click()");
        browser.await(SAVED + " && " + BUILT);
        assertEquals(DESIGN.replace("10", "11"), Files.readString(file));

        browser.downloadTo(folder);
        typeAndAtOnce(WIDTH, "12", "$(\"[title^='Every file']\").click()");
        Path zip = folder.resolve("main.zip");
        Browser.await(() -> zip.toFile().length() > 0, zip::toString);
        assertEquals(12, width(zip));

        browser.await(BUILT);
        // The link's file is fetched in place of a new tab.
        browser.value("window.open = async (link) => { window.report = await (await fetch(link)).json(); }");
        browser.button("Files").click();
        typeAndAtOnce(WIDTH, "13", "$(\"a[href='/files/report.json']\").click()");
        browser.await("window.report");
        assertEquals(13, browser.value("report.values.width.value").asInt());

        // No request gets away, as when the page is gone sooner.
        typeAndAtOnce(WIDTH, "14", "window.fetch = () => new Promise(() => {}); location.reload()");
        awaitText("width: 14");
        assertEquals(DESIGN.replace("10", "14"), saved());
    }

    private static int width(Path zip) throws IOException {
        try (ZipFile files = new ZipFile(zip.toFile())) {
            return JsonMapper.shared()
                    .readTree(files.getInputStream(files.getEntry("main/report.json")))
                    .at("/values/width/value")
                    .asInt();
        }
    }

    @Test
    void aHalfTypedGroupStaysInItsFieldAndIsNotPassedOverBySave() throws Exception {
        browser.find(WIDTH).sendKeys(ALL, "{size: 1");
        pause();
        assertEquals("{size: 1", browser.find(WIDTH).getDomProperty("value"));
        assertEquals(List.of(), browser.texts(NOTICES));

        browser.button("Save").click();
        browser.await("$(\"" + NOTICES + "\")");
        Designs.assertHolds(browser.texts(NOTICES).get(0), "params.width", "check its brackets");
        assertEquals("{size: 1", browser.find(WIDTH).getDomProperty("value"));
        assertEquals(DESIGN, Files.readString(file));

        browser.find(WIDTH).sendKeys(Keys.END, "}");
        pause();
        browser.press(Keys.ARROW_LEFT, ", angle: 30", Keys.ENTER);
        assertEquals(DESIGN.replace("10", "{size: 1, angle: 30}"), saved());
    }

    @Test
    void aClearedFieldLosesItsKeyOnlyByEnter() throws Exception {
        browser.find(WIDTH).sendKeys(Keys.END, Keys.BACK_SPACE);
        awaitText("width: 1\\n");
        browser.press(Keys.BACK_SPACE);
        browser.find(POWER).click();
        browser.await(SAVED + " && $(\"" + WIDTH + "\").value === '10'");
        assertEquals(DESIGN, browser.value("$('textarea').value").asString());

        browser.find(WIDTH).sendKeys(ALL, Keys.BACK_SPACE, Keys.ENTER);
        assertEquals(DESIGN.replace("  width: 10\n", ""), saved());
    }

    @Test
    void aBareNumberKeepsTheUnitThatTheFieldHadBeforeTheTypingBegan() throws Exception {
        browser.find(POWER).sendKeys(ALL, "1");
        awaitText("power: 1 kW");
        browser.press("1", Keys.ENTER);
        browser.await("$(\"" + POWER + "\").value === '11 kW' && " + BUILT);
        assertTrue(browser.find(".form").getText().contains("= 11000 W"));

        browser.press(Keys.END, Keys.BACK_SPACE);
        awaitText("power: 11 k\\n");
        browser.press(Keys.BACK_SPACE, Keys.BACK_SPACE, Keys.BACK_SPACE, "5", Keys.ENTER);
        awaitText("power: 15 kW");
        browser.press(ALL, "3 hp", Keys.ENTER);
        assertEquals(DESIGN.replace("5.5 kW", "3 hp"), saved());
    }
}
