package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.api.desktop.InputEvent;
import dev.tappet.api.desktop.InputEvent.ButtonChange;
import dev.tappet.api.desktop.InputEvent.KeyChange;
import dev.tappet.api.desktop.InputWatch;
import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.Modifier;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.NamedKey;
import dev.tappet.api.desktop.Point;
import dev.tappet.itest.harness.Await;
import dev.tappet.platform.x11.input.X11InputWatch;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class InputWatchTest {
    @RegisterExtension
    final XDesktop desktop = new XDesktop();

    @Test
    void keysComeWithTheirTextAndButtonsWithTheirPlace() {
        List<InputEvent> events = new CopyOnWriteArrayList<>();
        new Xev(desktop, "target");
        desktop.tool("xdotool", "key", "Shift_L");
        desktop.tool("setxkbmap", "de");
        try (InputWatch watch = new X11InputWatch(desktop.tappet().environment())) {
            watch.watch(events::add);
            desktop.tool("xdotool", "key", "Z", "odiaeresis", "at", "dead_acute", "e", "ctrl+a", "Return");
            desktop.tool("xdotool", "mousemove", "900", "700", "click", "8", "click", "5", "mousemove", "901", "702");
            Await.until(() -> events.contains(new InputEvent.Motion(new Point(901, 702), true)), events::toString);
        } finally {
            desktop.tool("setxkbmap", "us");
        }

        assertThat(events.stream()
                        .map(event -> event instanceof KeyChange key ? key.text() : "")
                        .collect(Collectors.joining()))
                .isEqualTo("Zö@é");
        assertThat(events)
                .containsSubsequence(
                        new KeyChange(new Key.Symbol('a'), true, "", Set.of(Modifier.CONTROL), 30, true),
                        new KeyChange(NamedKey.ENTER, true, "", Set.of(), 28, true),
                        new ButtonChange(Mouse.Button.BACK, true, new Point(900, 700), Set.of(), true),
                        new InputEvent.Wheel(false, new Point(900, 700), true));
    }
}
