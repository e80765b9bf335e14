package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Tappet;
import java.awt.RenderingHints;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Searches in files, with no display. */
class ImageInImageTest {
    private static final int WHITE = 0xFFFFFFFF;
    private static final Tappet TAPPET = new Tappet();

    @BeforeAll
    static void draw() {
        new Drawing(32, 32, 0).icon(0, 0, 1).save(file("clear.png"));
        new Drawing(32, 32, WHITE).icon(0, 0, 1).save(file("icon.png"));
        new Drawing(20, 10, 0xFFC02020).save(file("red.png"));
        new Drawing(300, 200, WHITE)
                .icon(200, 20, 1)
                .icon(10, 100, 1)
                .box(100, 150, 20, 10, 0xC02020)
                .save(file("scene.png"));
        TAPPET.serve();
    }

    @AfterAll
    static void stop() {
        TAPPET.close();
    }

    @Test
    void optionsOfTheLibrary() {
        assertThat(run("""
                Show(_ImageInImageSearch("scene.png", "icon.png"))
                Say($g_sLastDllReturn)
                Show(_ImageInImageSearch_Area("scene.png", "icon.png", 0, -1, 0, 0, 0, 1, 1, 0.1, 0))
                Show(_ImageInImageSearch_Area("scene.png", "icon.png", Default, Default, Default, 0, 0, Default, Default, Default, 1))
                Show(_ImageInImageSearch_Area("scene.png", "red.png|icon.png", 0, -1, 0, 0, 0, 1, 1, 0.1, 1, 0, 1))
                Show(_ImageInImageSearch_Area(".\\SCENE.PNG", "red.png|icon.png", 0, -1, 2, 0, 0, 1, 1, 0.1, 1))
                Show(_ImageInImageSearch("icon.png", "scene.png"))
                Say(UBound(_ImageInImageSearch("icon.png", "red.png"), 2) & " " & _ImageSearch_Startup() & " " & _ImageSearch_GetVersion())
                """))
                .containsExactly(
                        "1 216,36,32,32",
                        "{1}[216|36|32|32]",
                        "1 200,20,32,32",
                        "1 200,20,32,32",
                        "3 100,150,20,10 200,20,32,32 10,100,32,32",
                        "2 100,150,20,10 200,20,32,32",
                        "0",
                        "5 1 Tappet image search 1.1.0");
    }

    @Test
    void transparentPixelsMatchAnyBackground() {
        new Drawing(300, 60, WHITE)
                .box(100, 0, 100, 60, 0)
                .box(200, 0, 100, 60, 0x20A040)
                .icon(10, 10, 1)
                .icon(110, 11, 1)
                .icon(210, 12, 1)
                .save(file("grounds.png"));
        new Drawing(30, 20, 0xFFFF00FF).box(5, 5, 20, 10, 0xC02020).save(file("keyed.png"));

        assertThat(run("""
                Show(_ImageInImageSearch_Area("grounds.png", "clear.png", 0, -1, 0, 0, 0, 1, 1, 0.1, 1))
                Show(_ImageInImageSearch_Similar("grounds.png", "clear.png", 0.95, 0, 0))
                Show(_ImageInImageSearch("scene.png", "keyed.png"))
                Show(_ImageInImageSearch_Area("scene.png", "keyed.png", 0, 0xFF00FF, 1, 0))
                """))
                .containsExactly(
                        "3 10,10,32,32 110,11,32,32 210,12,32,32",
                        "3 10,10,32,32 110,11,32,32 210,12,32,32",
                        "0",
                        "1 95,145,30,20");
    }

    @Test
    void fiveCopiesGiveFiveResults() {
        new Drawing(40, 40, WHITE).glow(0, 0).save(file("glow.png"));
        new Drawing(300, 200, WHITE)
                .glow(9, 9)
                .glow(49, 9)
                .glow(200, 50)
                .glow(20, 100)
                .glow(260, 160)
                .save(file("glows.png"));

        assertThat(run("""
                Show(_ImageInImageSearch_Area("glows.png", "glow.png", 30, -1, 0, 0, 0, 1, 1, 0.1, 1))
                Show(_ImageInImageSearch_Area("glows.png", "glow.png", 30, -1, 0, 0, 0, 0.9, 1.1, 0.1, 1))
                Opt("ImageSearchMerge", 0)
                Say(_ImageInImageSearch_Area("glows.png", "glow.png", 30, -1, 0, 0, 0, 1, 1, 0.1, 1)[0][0] > 100)
                """))
                .containsExactly(
                        "5 9,9,40,40 49,9,40,40 200,50,40,40 20,100,40,40 260,160,40,40",
                        "5 9,9,40,40 49,9,40,40 200,50,40,40 20,100,40,40 260,160,40,40",
                        "True");
    }

    @Test
    void anImageOfOneColourIsFoundOnlyWhereItIs() {
        assertThat(run("""
                Show(_ImageInImageSearch("scene.png", "red.png"))
                Show(_ImageInImageSearch_Similar("scene.png", "red.png"))
                Show(_ImageInImageSearch("icon.png", "red.png"))
                Show(_ImageInImageSearch_Similar("icon.png", "red.png"))
                """)).containsExactly("1 110,155,20,10", "1 110,155,20,10", "0", "0");
    }

    @Test
    void anImageIsFoundAtOtherDisplayScales() throws IOException {
        new Drawing(300, 200, WHITE).icon(20, 30, 1.25).icon(150, 90, 1.5).save(file("redrawn.png"));
        Drawing stretched = new Drawing(300, 200, WHITE);
        stretched.pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
        stretched.pen.drawImage(ImageIO.read(file("icon.png").toFile()), 20, 30, 40, 40, null);
        stretched.pen.drawImage(ImageIO.read(file("icon.png").toFile()), 150, 90, 48, 48, null);
        stretched.save(file("stretched.png"));

        assertThat(run("""
                For $scene In StringSplit("redrawn.png stretched.png", " ", 2)
                    Show(_ImageInImageSearch($scene, "icon.png"))
                    Show(_ImageInImageSearch_Area($scene, "icon.png", 10, -1, 0, 0, 0, 1, 1.5, 0.25, 1))
                    $hits = _ImageInImageSearch_Similar($scene, "icon.png", 0.8, 0, 0)
                    Say($hits[0][0] & " " & $hits[1][1] + $hits[2][1] & " " & ($hits[1][5] < 1 And $hits[2][5] > 0.95))
                Next
                """))
                .containsExactly(
                        "0",
                        "2 20,30,40,40 150,90,48,48",
                        "2 170 True",
                        "0",
                        "2 20,30,40,40 150,90,48,48",
                        "2 170 True");
    }

    @Test
    void aRememberedPlaceIsCheckedFirst() {
        new Drawing(300, 200, WHITE).icon(10, 100, 1).save(file("lower.png"));
        new Drawing(300, 200, WHITE).save(file("blank.png"));

        assertThat(run("""
                For $scene In StringSplit("lower scene blank scene lower", " ", 2)
                    FileCopy($scene & ".png", "changing.png", 1)
                    Show(_ImageInImageSearch("changing.png", "icon.png"))
                    If $scene = "blank" Then _ImageSearch_ClearCache()
                Next
                """))
                .containsExactly("1 26,116,32,32", "1 26,116,32,32", "0", "1 216,36,32,32", "1 26,116,32,32");
    }

    @Test
    void anErrorDiffersFromNoHitAndNamesItsCause() {
        TAPPET.write("text.png", "no picture");
        new Drawing(4, 4, 0).save(file("invisible.png"));

        Result result = start("""
                Show(_ImageInImageSearch("scene.png", "absent.png"))
                Show(_ImageInImageSearch("text.png", "icon.png"))
                Show(_ImageInImageSearch("scene.png", "invisible.png"))
                Show(_ImageInImageSearch("scene.png", "absent.png|red.png"))
                Show(_ImageInImageSearch("scene.png", "|"))
                Show(_ImageInImageSearch_Area("scene.png", "icon.png", 0, -1, 1, 1, 0, 1, 1e9))
                Show(_ImageInImageSearch_Similar("scene.png", "icon.png", 80))
                """);

        assertThat(result.out().lines())
                .containsExactly(
                        "0 error -11",
                        "0 error -1",
                        "0 error -1",
                        "1 110,155,20,10",
                        "0 error -11",
                        "0 error -10",
                        "0 error -1");
        assertThat(result.err())
                .contains(
                        "absent.png does not exist",
                        "text.png: it is not a PNG",
                        "every pixel is transparent",
                        "at most 500 scales",
                        "from 0 to 1");
    }

    @Test
    void anAnnotatedCopyShowsTheHitsOrTheClosestMiss() throws IOException {
        new Drawing(32, 32, WHITE).icon(0, 0, 1).box(6, 16, 1, 1, 0).save(file("flawed.png"));

        assertThat(run("""
                Show(_ImageInImageSearch_Annotate("hit.png", "scene.png", "icon.png"))
                Show(_ImageInImageSearch_Annotate("miss.png", "scene.png", "flawed.png"))
                """)).containsExactly("2 216,36,32,32 26,116,32,32", "0");

        assertThat(ImageIO.read(file("hit.png").toFile()).getRGB(9, 110)).isEqualTo(0xFF00A030);
        assertThat(ImageIO.read(file("miss.png").toFile()).getRGB(199, 30)).isEqualTo(0xFFE00020);
        assertThat(ImageIO.read(file("miss.png").toFile()).getRGB(206, 36)).isEqualTo(0xFFFF00FF);
    }

    @Test
    void vectorCodeTakesOverWithNoWarning() {
        Result result = TAPPET.run(TAPPET.write("vector.au3", """
                #include <ImageSearch_UDF.au3>
                $timer = TimerInit()
                While StringInStr(_ImageSearch_GetSysInfo(), "warming") And TimerDiff($timer) < 30000
                    Sleep(50)
                WEnd
                ConsoleWrite(_ImageSearch_GetSysInfo() & " " & _ImageInImageSearch("scene.png", "icon.png")[1][1])
                """));

        assertThat(result).isEqualTo(new Result(0, "Vector Support: Yes, Screen: none 216", ""));
    }

    private static Path file(String name) {
        return TAPPET.folder().resolve(name);
    }

    private static Result start(String source) {
        Path script = TAPPET.write(
                "search.au3", XDesktop.withHelpers("#include <ImageSearch_UDF.au3>\n" + source + Drawing.SHOW));
        return TAPPET.run("run", "--attach", script).succeeded();
    }

    private static List<String> run(String source) {
        Result result = start(source);
        assertThat(result.err()).isEmpty();
        return result.out().lines().toList();
    }
}
