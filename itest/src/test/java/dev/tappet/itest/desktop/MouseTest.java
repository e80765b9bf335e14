package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Screen;
import dev.tappet.platform.x11.screen.X11Screen;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class MouseTest {
    private static final int BUTTON_1 = 0x100;

    @RegisterExtension
    final XDesktop desktop = new XDesktop();

    private Xev window;

    @BeforeEach
    void openWindow() {
        window = new Xev(desktop, "mouse");
    }

    @Test
    void aDragPressesMovesWithTheButtonDownAndReleasesAtTheTarget() {
        desktop.run(
                "Opt('MouseClickDragDelay', 0)\nMouseMove(300, 300, 0)\nMouseClickDrag('left', 300, 300, 400, 350, 3)");

        List<Xev.Event> drag = window.events().stream()
                .dropWhile(event -> event.name().isEmpty())
                .toList();
        assertThat(drag.get(0)).isEqualTo(new Xev.Event("1+", "300,300", 0, ""));
        assertThat(drag.subList(1, drag.size() - 1))
                .hasSizeGreaterThan(3)
                .allMatch(event -> event.name().isEmpty() && event.state() == BUTTON_1);
        assertThat(drag.get(drag.size() - 1)).isEqualTo(new Xev.Event("1-", "400,350", BUTTON_1, ""));
    }

    @Test
    void idleTimeGrowsUntilTheNextInput() {
        assertThat(desktop.run("""
                #include <Timers.au3>
                Do
                    Sleep(50)
                Until _Timer_GetIdleTime() > 300
                Local $hSince = TimerInit()
                MouseMove(310, 310, 0)
                Say(_Timer_GetIdleTime() <= TimerDiff($hSince) + 20)
                """)).containsExactly("True");
    }

    @Test
    void buttonsAndTheWheel() {
        assertThat(desktop.run("""
                Say(MouseClick("right", 300, 300, 2, 0) & MouseClick("middle") & MouseDown("") & MouseUp("primary"))
                Say(MouseWheel("down", 3) & MouseWheel("UP"))
                Say(MouseClick("thumb") & MouseWheel("left"))
                Say(MouseClick("left", 5))
                """)).containsExactly("1111", "11", "00", "0 error 5");

        assertThat(String.join("", window.names())).isEqualTo("3+3-3+3-2+2-1+1-5+5-5+5-5+5-4+4-");
    }

    @Test
    void coordinateModes() {
        Matcher client = Pattern.compile("(?s)Absolute upper-left X: +(\\d+).*?Y: +(\\d+)")
                .matcher(desktop.tool("xwininfo", "-id", window.id()));
        assertThat(client.find()).isTrue();
        String inClient = (Integer.parseInt(client.group(1)) + 200) + "," + (Integer.parseInt(client.group(2)) + 150);

        assertThat(desktop.run("""
                Opt("MouseCoordMode", 2)
                MouseClick("left", 200, 150, 1, 0)
                Say(MouseGetPos())
                Opt("MouseCoordMode", 0)
                MouseClick("left", 200, 150, 1, 0)
                Opt("MouseCoordMode", 1)
                MouseClick("left", Default, 333, 1, 1)
                Say(MouseGetPos(1))
                """)).containsExactly("200,150", "333");

        assertThat(window.events())
                .filteredOn(event -> event.name().equals("1+"))
                .extracting(Xev.Event::place)
                .containsExactly(inClient, "300,250", "300,333");
    }

    @Test
    void twoMonitorsAreOneSpaceForPointerAndCapture() {
        desktop.tool("xrandr", "--setmonitor", "left", "500/130x900/240+0+0", "screen");
        desktop.tool("xrandr", "--setmonitor", "*right", "780/200x700/180+500+0", "none");
        desktop.tool("xsetroot", "-solid", "#123456");
        try (Screen screen = new X11Screen(desktop.tappet().environment())) {
            assertThat(desktop.run(
                            "Say(@DesktopWidth & 'x' & @DesktopHeight & 'x' & @DesktopDepth)\nMouseMove(1200, 50, 0)"))
                    .containsExactly("780x700x32");
            assertThat(desktop.tool("xdotool", "getmouselocation")).startsWith("x:1200 y:50 ");
            assertThat(screen.monitors()).containsExactly(new Area(500, 0, 780, 700), new Area(0, 0, 500, 900));

            int[] pixels = new int[1280 * 900];
            screen.capture(new Area(400, 400, 1, 1), pixels);
            assertThat(pixels[0] & 0xFFFFFF).as("the window").isEqualTo(0xFFFFFF);
            screen.capture(screen.bounds(), pixels);
            assertThat(List.of(
                            pixels[0] & 0xFFFFFF,
                            pixels[400 * 1280 + 600] & 0xFFFFFF,
                            pixels[50 * 1280 + 1200] & 0xFFFFFF))
                    .containsExactly(0x123456, 0xFFFFFF, 0x123456);
            assertThatThrownBy(() -> screen.capture(new Area(1279, 0, 2, 1), pixels))
                    .isInstanceOf(IllegalArgumentException.class);
        } finally {
            desktop.tool("xrandr", "--delmonitor", "left", "--delmonitor", "right");
        }
    }
}
