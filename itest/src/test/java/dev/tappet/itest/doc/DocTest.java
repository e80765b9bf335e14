package dev.tappet.itest.doc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Browser;
import dev.tappet.itest.harness.Console;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** {@code tappet doc}, on the example library and on Tappet's own plugins. */
class DocTest {
    private static final Path LIBRARY = Tappet.CHECKOUT.resolve("examples/doc");
    private static final Tappet TAPPET = new Tappet();
    private static final Console CONSOLE = new Console(TAPPET);

    @AfterAll
    static void end() {
        TAPPET.close();
    }

    @Test
    void aReaderSearchesAndFollowsLinksInChromium() throws IOException {
        assertThat(CONSOLE.run("doc '" + LIBRARY + "' strings -o shelf"))
                .matches("Wrote shelf/index.html \\(topics: \\d+\\)\n");
        Browser browser =
                new Browser(TAPPET, TAPPET.folder().resolve("shelf/index.html").toUri());
        browser.awaitPage("index.html");

        browser.type("/shelf_ad");
        assertThat(browser.evaluate("results.innerText"))
                .startsWith("2 topics\n_Shelf_Add\tPuts an article on a shelf.\n_Shelf_Report\t");
        browser.click("_Shelf_Add");
        browser.awaitPage("_Shelf_Add.html");
        assertThat(browser.evaluate("content.innerText"))
                .contains("#include <Shelf.au3>", "$iCount\t[optional] How many", "Failure\t0, and sets @error");

        browser.click("_Shelf_Report");
        browser.awaitPage("_Shelf_Report.html");
        assertThat(browser.evaluate("content.innerText"))
                .contains("Format\tGives", "_Shelf_Add($mShelf, \"bolt\", 40)");
        browser.screenshot(Tappet.CHECKOUT.resolve("itest/target/reference.png"));

        browser.type("/uppercase nothing-has-this");
        assertThat(browser.evaluate("results.innerText")).startsWith("No topics");
        browser.evaluate("box.value = ``");
        browser.type("stringmid\n");
        browser.awaitPage("StringMid.html");
        assertThat(browser.evaluate("content.innerText")).contains("StringMid(text, start [, count = -1])");
    }

    @Test
    void tappetsOwnReferenceHasEveryFunctionAndNoDeadLink() throws IOException {
        assertThat(CONSOLE.run("doc -o own")).startsWith("Wrote own/index.html");

        Set<String> linked = new HashSet<>();
        try (Stream<Path> pages = Files.list(TAPPET.folder().resolve("own"))) {
            for (Path page : pages.toList()) {
                Pattern.compile("(?:href|src)=\"([^\"#:]+)[\"#]")
                        .matcher(Files.readString(page))
                        .results()
                        .forEach(link -> linked.add(link.group(1)));
            }
        }
        assertThat(linked)
                .allSatisfy(file ->
                        assertThat(TAPPET.folder().resolve("own/" + file)).exists());
        assertThat(linked)
                .containsAll(CONSOLE.run("functions --tsv")
                        .lines()
                        .map(row -> row.replaceFirst("\t.*", ""))
                        .filter(name -> name.matches("_?[A-Za-z]\\w*"))
                        .map(name -> name + ".html")
                        .toList());
        assertThat(page("own/macro-CRLF.html")).contains("<h1>@CRLF</h1>");
    }

    @Test
    void textStaysTextAndOnlyHarmlessTagsPass() throws IOException {
        TAPPET.write("risky/help.txt", """
                ###Keyword###
                ../<script>x</script>
                ###Description###
                <b onclick="x()">bold <i>open</b> <img src=x onerror=x()> <Array.au3> a &lt; b & c </div></main>
                ###Remarks###
                <a href="javascript:x()">one</a> <a href='https://example.test/?a"onfocus="x'>two</a> <a href="../f/index.htm">three</a>
                @@StandardTable@@
                <td>cell\t<script>x()</script>
                ###Related###
                Absent, Index, <a href="f/index.htm#part">there</a>
                ###Example###
                @@IncludeExample@@
                """);
        TAPPET.write("risky/lib.au3", """
                ; #FUNCTION# ====
                ; Name ..........: Other
                ; Description ...: <b>not markup</b> </script>
                ; Parameters ....: $a - one of:
                ;                  |BACK - goes back
                ;                  $b - the other
                Func Index($a = "<;>", _ ; a comment
                        $b = 2)
                EndFunc
                ; #STRUCTURE# ====
                Global Const $tagPAIR = "int a; int b"
                ; #INTERNAL_USE_ONLY# ====
                Func Helper()
                EndFunc
                """);

        assertThat(CONSOLE.run("doc risky -o safe --title <u>"))
                .contains(
                        "(topics: 3)",
                        "risky/help.txt:7: warning: this table has no @@End@@",
                        "risky/lib.au3:1: warning: this header is for Other, but its function is Index");

        assertThat(page("safe/----script-x--script-.html"))
                .contains(
                        "<b>bold <i>open</i></b> &lt;img src=x onerror=x()&gt; &lt;Array.au3&gt; a &lt; b &amp; c &lt;/main&gt;</div>\n<h2>",
                        "<a>one</a> <a href=\"https://example.test/?a\">two</a> <a href=\"Index-2.html\">three</a>",
                        "<td>&lt;td&gt;cell</td>",
                        "Absent, <a href=\"Index-2.html\">Index</a>, <a href=\"Index-2.html#at-part\">there</a>")
                .doesNotContain("<script>", "onclick", "onfocus", "<u>");
        assertThat(page("safe/Index-2.html").replaceAll("</?span[^>]*>", ""))
                .contains(
                        "&lt;b&gt;not markup",
                        "<td>one of:\nBACK - goes back</td>",
                        "Index($a = &quot;&lt;;&gt;&quot;, $b = 2)");
        assertThat(page("safe/-tagPAIR.html")).contains("int a; int b");
        assertThat(page("safe/topics.js")).doesNotContain("<");
    }

    @Test
    void filesAsWindowsSavesThemAndPackedPluginsReadAlike() throws IOException {
        String source = Files.readString(LIBRARY.resolve("Shelf.au3"));
        TAPPET.write("a/Shelf.au3", source);
        Files.writeString(
                TAPPET.write("b/Shelf.au3", ""), "\uFEFF" + source.replace("\n", " \r\n"), StandardCharsets.UTF_16LE);
        CONSOLE.run("plugin pack a --name shelf --version 1.0.0 -o shelf.jar");
        CONSOLE.run("plugin install shelf.jar");

        for (String subject : List.of("a", "b/Shelf.au3", "shelf.jar", "shelf")) {
            assertThat(CONSOLE.run("doc " + subject + " --title t -o " + (subject.equals("a") ? "first" : "later")))
                    .startsWith("Wrote");
            if (!subject.equals("a")) {
                assertThat(page("later/_Shelf_Add.html")).as(subject).isEqualTo(page("first/_Shelf_Add.html"));
            }
        }
        CONSOLE.run("plugin remove shelf");

        Files.writeString(TAPPET.write("old.au3", ""), "\n; Grüßt.\nFunc Old()\nEndFunc", StandardCharsets.ISO_8859_1);
        assertThat(CONSOLE.run("doc old.au3 -o old")).contains("old.au3:2: warning: this is not UTF-8");
        assertThat(page("old/Old.html")).contains("Grüßt.");
    }

    @Test
    void itReplacesOnlyItsOwnFilesAndExplainsBadInput() {
        TAPPET.write("one.au3", "; Says one.\nFunc One()\nEndFunc");
        TAPPET.write("two.au3", "Func Two()\nEndFunc");
        TAPPET.write("site/notes.html", "mine");
        CONSOLE.run("doc one.au3 -o site");
        CONSOLE.run("doc two.au3 -o site");
        assertThat(TAPPET.folder().resolve("site").toFile().list())
                .contains("Two.html", "notes.html")
                .doesNotContain("One.html");

        Path home = TAPPET.write("home/index.html", "mine");
        assertThat(CONSOLE.run("doc one.au3 -o home")).contains("tappet doc did not write it");
        assertThat(home).hasContent("mine");
        assertThat(CONSOLE.run("doc one.au3 -o two.au3")).contains("is not a folder");
        assertThat(CONSOLE.run("doc strigns -o x")).contains("did you mean strings?");
        assertThat(CONSOLE.run("doc home -o x")).contains("found no function");
        assertThat(CONSOLE.run("doc one.au3")).contains("Name a folder with -o");
    }

    private static String page(String name) throws IOException {
        return Files.readString(TAPPET.folder().resolve(name));
    }
}
