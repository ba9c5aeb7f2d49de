package dev.indexwright.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.indexwright.testing.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium, from the path. Nothing is downloaded. */
final class Browser implements AutoCloseable {

    private final ChromeDriver driver;

    Browser() {
        this(Path.of(System.getProperty("java.io.tmpdir")));
    }

    /** What the page downloads goes to the folder. */
    Browser(Path downloads) {
        Optional<File> program = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> chromedriver = onPath("chromedriver");
        boolean installed = program.isPresent() && chromedriver.isPresent();
        if (!installed) {
            String notice = "The workbench's browser tests need Chromium and chromedriver on the path";
            assertThat(Boolean.getBoolean("browser.required")).as(notice).isFalse();
            System.out.println(notice + ", and are skipped.");
        }
        assumeTrue(installed);
        ChromeOptions options = new ChromeOptions()
                .setBinary(program.orElseThrow())
                .addArguments(
                        "--headless",
                        "--window-size=1400,900",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage")
                .addArguments(
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        options.setExperimentalOption(
                "prefs",
                Map.of(
                        "download.default_directory",
                        downloads.toString(),
                        "profile.default_content_setting_values.automatic_downloads",
                        1));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        this.driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.orElseThrow())
                        .build(),
                options);
    }

    private static Optional<File> onPath(String... names) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    void open(String address) {
        driver.get(address);
    }

    /** Waits until the elements that a selector finds say this between them, and gives all that they say. */
    String await(String selector, String words) {
        return patiently()
                .withMessage(() -> selector + " says: " + text(selector))
                .until(page -> Optional.of(text(selector))
                        .filter(text -> text.contains(words))
                        .orElse(null));
    }

    String text(String selector) {
        return String.valueOf(driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map((one) => one.innerText).join(' ').replace(/\\s+/g, ' ').trim()",
                selector));
    }

    int count(String selector) {
        return driver.findElements(By.cssSelector(selector)).size();
    }

    void click(String selector) {
        patiently().until(page -> {
            page.findElement(By.cssSelector(selector)).click();
            return true;
        });
    }

    /** Selects some text in the editor, so that typing replaces it. */
    void select(String text) {
        driver.executeScript("""
                const editor = document.querySelector('.CodeMirror').CodeMirror;
                const found = editor.getSearchCursor(arguments[0]);
                found.findNext();
                editor.focus();
                editor.setSelection(found.from(), found.to());""", text);
    }

    /** Drops a file on the editor, as from a file manager. */
    void drop(Path file) throws IOException {
        driver.executeScript(
                """
            const dropped = new DataTransfer();
            dropped.items.add(new File([Uint8Array.from(atob(arguments[1]), (letter) => letter.charCodeAt(0))], arguments[0]));
            document.querySelector('.CodeMirror-scroll').dispatchEvent(new DragEvent('drop', {dataTransfer: dropped, bubbles: true, cancelable: true}));""", file.getFileName().toString(), Base64.getEncoder().encodeToString(Files.readAllBytes(file)));
    }

    /** Picks from a list, once the page is not waiting for the server. */
    void choose(String selector, String label) {
        patiently().until(page -> count("[aria-busy=true]") == 0);
        patiently().until(page -> {
            new Select(page.findElement(By.cssSelector(selector))).selectByVisibleText(label);
            return true;
        });
    }

    /** The text of a file that is being downloaded. */
    String downloaded(Path file) {
        patiently().until(page -> Files.exists(file) && file.toFile().length() > 0);
        return Workspace.read(file);
    }

    void type(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    void typeWithControl(CharSequence... keys) {
        new Actions(driver)
                .keyDown(Keys.CONTROL)
                .sendKeys(keys)
                .keyUp(Keys.CONTROL)
                .perform();
    }

    /** What the page has logged as an error, a refused script or style included. */
    List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .toList();
    }

    private WebDriverWait patiently() {
        WebDriverWait wait = new WebDriverWait(driver, Duration.ofSeconds(60), Duration.ofMillis(50));
        wait.ignoring(StaleElementReferenceException.class);
        return wait;
    }

    @Override
    public void close() {
        driver.quit();
    }
}
