package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Pixels and images on an X server whose screen the test paints, through the file that holds it. */
class ScreenSearchTest {
    private static final int WIDTH = 800;
    private static final int HEIGHT = 600;
    private static final Tappet TAPPET = new Tappet();
    private static final Running SERVER = TAPPET.startProgram(
            "Xvfb",
            "-displayfd",
            "1",
            "-screen",
            "0",
            WIDTH + "x" + HEIGHT + "x24",
            "-fbdir",
            ".",
            "-nocursor",
            "-nolisten",
            "tcp",
            "-noreset");

    @BeforeAll
    static void start() {
        TAPPET.environment().put("DISPLAY", ":" + SERVER.awaitOutput("\n").out().strip());
        TAPPET.environment().remove("XDG_SESSION_TYPE");
        new Drawing(32, 32, 0).icon(0, 0, 1).save(TAPPET.folder().resolve("icon.png"));
        new Drawing(9, 9, 0xFF00FF00).save(TAPPET.folder().resolve("green.png"));
        TAPPET.serve();
    }

    @AfterAll
    static void stop() {
        TAPPET.close();
    }

    @BeforeEach
    void paintTheUsualScreen() throws IOException {
        Drawing screen = background()
                .icon(100, 50, 1)
                .icon(768, 568, 1)
                .box(701, 500, 1, 1, 0x405060)
                .box(700, 501, 1, 1, 0x708090);
        for (int[] dot : new int[][] {{710, 520}, {720, 510}, {731, 541}, {741, 531}}) {
            screen.box(dot[0], dot[1], 1, 1, 0xFF0000);
        }
        paint(screen);
    }

    /** AutoIt 3.3.18.0 gave these results for the same pixels. */
    @Test
    void pixelFunctionsAnswerAsAutoItDoes() {
        assertThat(run("""
                Say(PixelGetColor(700, 500) & " " & PixelGetColor(-5, 500) & " " & PixelGetColor(50000, 500))
                Say(PixelSearch(700, 500, 759, 559, 0xFF0000))
                Say(PixelSearch(759, 500, 700, 559, 0xFF0000))
                Say(PixelSearch(700, 559, 759, 500, 0xFF0000))
                Say(PixelSearch(700, 500, 720, 510, 0xFF0000, Default, Default))
                Say(PixelSearch(701, 501, 759, 559, 0xFF0000, 0, 2))
                Say(PixelSearch(758, 558, 701, 501, 0xFF0000, 0, 2))
                Say(PixelSearch(700, 500, 759, 559, 0xFA0505, 5))
                Say(PixelSearch(700, 500, 759, 559, 0xFA0505, 4))
                Say(PixelSearch(700, 500, 759, 559, 0xFFFF0000))
                Say(PixelChecksum(700, 500, 701, 501) & " " & PixelChecksum(701, 501, 700, 500) & " " & PixelChecksum(700, 500, 703, 503, 2))
                Say(PixelChecksum(700, 500, 701, 501, 1, 0, 1) & " " & PixelChecksum(-20, -20, -19, -19) & " " & VarGetType(PixelChecksum(0, 0, 1, 1)))
                """))
                .containsExactly(
                        "1056816 16777215 16777215",
                        "720,510",
                        "720,510",
                        "731,541",
                        "720,510",
                        "741,531",
                        "710,520",
                        "720,510",
                        "0 error 1",
                        "0 error 1",
                        "354157361 325845809 155976065",
                        "1994691477 786433 Double");
    }

    @Test
    void pixelSearchAgreesWithReadingEachPixel() {
        assertThat(run("""
                SRandom(5)
                $agreed = 0
                For $round = 1 To 60
                    Local $edges = [Random(760, 810, 1), Random(560, 610, 1), Random(760, 810, 1), Random(560, 610, 1)]
                    Local $step = Random(1, 5, 1), $expected = ""
                    For $y = $edges[1] To $edges[3] Step ($edges[1] > $edges[3] ? -$step : $step)
                        For $x = $edges[0] To $edges[2] Step ($edges[0] > $edges[2] ? -$step : $step)
                            If $expected = "" And PixelGetColor($x, $y) = 0xFFD020 Then $expected = $x & "," & $y
                        Next
                    Next
                    $found = PixelSearch($edges[0], $edges[1], $edges[2], $edges[3], 0xFFD020, 0, $step)
                    $agreed += $expected == (@error ? "" : $found[0] & "," & $found[1])
                Next
                Say($agreed, 0)
                Say(PixelSearch(-2000000000, -2000000000, 2000000000, 2000000000, 0xFF0000))
                Say(PixelSearch(799, 599, 0, 0, 0x405060))
                """)).containsExactly("60", "720,510", "701,500");
    }

    @Test
    void areasOfTheScreen() {
        Result result = start("""
                #include <ImageSearch_UDF.au3>
                Show(_ImageSearch("icon.png", 0, 0, -1, True))
                Show(_ImageSearch_Area("icon.png", 101, 0))
                Show(_ImageSearch_Area("icon.png", 132, 82, 100, 50))
                Show(_ImageSearch_Area("icon.png", 100, 50, 131, 82))
                Show(_ImageSearch_Similar("icon.png", 0.9, 400, 300))
                Show(_ImageSearch_Area("icon.png", 900, 0, 950, 50))
                Show(_ImageSearch_Wait(0, "icon.png"))
                Show(_ImageSearch_WaitArea(150, "green.png", 0, 0, 99, 99))
                Show(_ImageSearch_Wait(60000, "absent.png"))
                """).finish();

        assertThat(result.out().lines())
                .containsExactly(
                        "2 100,50,32,32 768,568,32,32",
                        "1 784,584,32,32",
                        "1 116,66,32,32",
                        "0",
                        "1 784,584,32,32",
                        "0 error -9",
                        "0",
                        "0",
                        "0 error -11");
    }

    @Test
    void theClassicInterface() {
        Result result = start("""
                #include <ImageSearch.au3>
                Local $x = -1, $y = -1, $images = [2, "green.png", "icon.png"]
                Say(_ImageSearch("green.png", 1, $x, $y, 0) & " " & $x)
                Say(_ImageSearch("icon.png", 1, $x, $y, 0) & " " & $x & "," & $y)
                Say(_ImageSearchArea("icon.png", 0, 700, 500, 799, 599, $x, $y, 0, "TRANSBLACK") & " " & $x & "," & $y)
                Say(_WaitForImagesSearch($images, 30, 0, $x, $y, 0) & " " & $x & "," & $y)
                Say(_WaitForImageSearch("green.png", 0.1, 0, $x, $y, 0))
                Say(_ImageSearch("absent.png", 1, $x, $y, 0))
                """).finish();

        assertThat(result.out().lines())
                .containsExactly("0 -1", "1 116,66", "1 768,568", "2 100,50", "0", "0 error -11");
    }

    @Test
    void aWaitSeesTheScreenChangeWhileACaptureKeepsWhatWas() throws IOException {
        Running script = start("""
                #include <ImageSearch_UDF.au3>
                #include <ScreenCapture.au3>
                $before = _ScreenCapture_Capture()
                Show(_ImageSearch("icon.png"))
                Say("waiting")
                Show(_ImageSearch_Wait(60000, "green.png"))
                Show(_ImageSearch("icon.png"))
                Show(_ImageInImageSearch($before, "icon.png"))
                Show(_ImageInImageSearch($before, "green.png"))
                Say(_WinAPI_DeleteObject($before) & " " & _WinAPI_DeleteObject($before))
                """).awaitOutput("waiting");

        paint(background().icon(300, 200, 1).box(400, 591, 9, 9, 0x00FF00));

        assertThat(script.finish().out().lines())
                .containsExactly(
                        "1 116,66,32,32", "waiting", "1 404,595,9,9", "1 316,216,32,32", "1 116,66,32,32", "0", "1 0");
    }

    @Test
    void capturesAreSaved() throws IOException {
        Result result = start("""
                #include <ScreenCapture.au3>
                Say(_ScreenCapture_Capture("part.png", 700, 500, 701, 501))
                Say(_ScreenCapture_SaveImage("whole.bmp", _ScreenCapture_Capture("")))
                Say(_ScreenCapture_Capture("no/such/folder.png"))
                Say(_ScreenCapture_CaptureWnd("window.png", 12345))
                """).finish();

        assertThat(result.out().lines()).containsExactly("True", "True", "False error -1", "False error -1");
        assertThat(result.err()).contains("its folder does not exist", "a window that does not exist");
        assertThat(ImageIO.read(TAPPET.folder().resolve("part.png").toFile()).getRGB(0, 0, 2, 2, null, 0, 2))
                .containsExactly(0xFF102030, 0xFF405060, 0xFF708090, 0xFF102030);
        assertThat(ImageIO.read(TAPPET.folder().resolve("whole.bmp").toFile()).getWidth())
                .isEqualTo(WIDTH);
    }

    /** A leak of one frame a search would take 3.8 GB. The heap is small so that garbage cannot pass for growth. */
    @Test
    void pollingLeaksNothing() throws IOException {
        TAPPET.environment().put("TAPPET_JAVA_OPTS", "-Xmx32m");
        Running script = TAPPET.start(write("""
                #include <ImageSearch_UDF.au3>
                For $phase = 1 To 2
                    For $i = 1 To $phase = 1 ? 200 : 2000
                        _ImageSearch(Mod($i, 2) ? "green.png" : "icon.png")
                        For $x = 1 To 10
                            PixelGetColor($x, 5)
                        Next
                    Next
                    AwaitTest("phase " & $phase)
                Next
                """));
        TAPPET.environment().remove("TAPPET_JAVA_OPTS");
        Footprint before = Footprint.of(script.awaitOutput("phase 1"));
        Footprint serverBefore = Footprint.of(SERVER);

        Footprint after = Footprint.of(script.type("\n").awaitOutput("phase 2"));
        Footprint serverAfter = Footprint.of(SERVER);

        script.type("\n").finish().succeeded();
        assertThat(after.handles).isEqualTo(before.handles);
        assertThat(serverAfter.handles).isLessThanOrEqualTo(serverBefore.handles);
        assertThat(after.kilobytes - before.kilobytes)
                .as("the JIT's own growth")
                .isLessThan(80_000);
        assertThat(serverAfter.kilobytes - serverBefore.kilobytes).isLessThan(1_000);
    }

    @Test
    void hitsAreFramedAndAJpegHasTheQualityThatWasSet() throws IOException {
        Result result = TAPPET.start("run", "--attach", write("""
                #include <ImageSearch_UDF.au3>
                #include <ScreenCapture.au3>
                Say(_ImageSearch_Annotate("framed.png", "icon.png")[0][0] & _ImageSearch_Shutdown())
                _ScreenCapture_Capture("fine.jpg")
                _ScreenCapture_SetJPGQuality(5)
                _ScreenCapture_Capture("coarse.jpg")
                Say(FileGetSize("coarse.jpg") < FileGetSize("fine.jpg"))
                """)).finish();
        Result classic = TAPPET.start("run", "--attach", write("""
                #include <ImageSearch.au3>
                Local $x, $y
                Say(_ImageSearchStartup() & _ImageSearch("icon.png", 0, $x, $y, 0) & " " & $x & " " & _ImageSearchShutdown())
                """)).finish();

        assertThat(result.out().lines()).containsExactly("21", "True");
        assertThat(classic.out().lines()).containsExactly("True1 100 True");
        assertThat(ImageIO.read(TAPPET.folder().resolve("framed.png").toFile()).getRGB(94, 60, 6, 1, null, 0, 6))
                .contains(0xFF00A030);
    }

    @Test
    void theRefreshRateIsTheOneThatXrandrGives() {
        String modes = TAPPET.startProgram("xrandr").finish().succeeded().out();

        assertThat(TAPPET.output("run", "--attach", write("Say(@DesktopRefresh)\n"))
                        .strip())
                .isEqualTo(modes.replaceAll("(?s).* (\\d+)\\.\\d+\\*.*", "$1"));
    }

    /** Resident memory, and the number of open files and shared segments. */
    private record Footprint(long kilobytes, long handles) {
        static Footprint of(Running program) throws IOException {
            Path process = Path.of("/proc", String.valueOf(program.pid()));
            long pages =
                    Long.parseLong(Files.readString(process.resolve("statm")).split(" ")[1]);
            long segments = Files.readAllLines(process.resolve("maps")).stream()
                    .filter(line -> line.contains("rw-s"))
                    .count();
            try (Stream<Path> files = Files.list(process.resolve("fd"))) {
                return new Footprint(
                        4 * pages,
                        segments
                                + files.filter(file -> !Files.isRegularFile(file))
                                        .count());
            }
        }
    }

    private static Drawing background() {
        return new Drawing(WIDTH, HEIGHT, 0xFF102030);
    }

    private static void paint(Drawing drawing) throws IOException {
        try (FileChannel file = FileChannel.open(
                TAPPET.folder().resolve("Xvfb_screen0"), StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            int bytes = 4 * WIDTH * HEIGHT;
            MappedByteBuffer screen = file.map(FileChannel.MapMode.READ_WRITE, file.size() - bytes, bytes);
            screen.order(ByteOrder.nativeOrder())
                    .asIntBuffer()
                    .put(drawing.image.getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH));
        }
    }

    private static Path write(String source) {
        return TAPPET.write("screen.au3", XDesktop.withHelpers(source + Drawing.SHOW));
    }

    private static Running start(String source) {
        return TAPPET.start("run", "--attach", write(source));
    }

    private static List<String> run(String source) {
        Result result = start(source).finish().succeeded();
        assertThat(result.err()).isEmpty();
        return result.out().lines().toList();
    }
}
