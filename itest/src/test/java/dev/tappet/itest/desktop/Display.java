package dev.tappet.itest.desktop;

import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.util.List;
import java.util.stream.Stream;

/** An X display whose windows a test operates as a user would. */
abstract class Display {
    /** What starts programs on this display. */
    abstract Tappet tappet();

    /** Starts a script with the helpers of {@link XDesktop}. */
    abstract Running start(String source);

    /** Waits for a script to succeed without warnings, and returns the lines that it printed. */
    abstract List<String> linesOf(Running script);

    /** As {@link #start}, with the GUI's constants too. */
    Running startGui(String source) {
        return start("#include <GUIConstants.au3>\n#include <WindowsConstants.au3>\nOpt('WinWaitDelay', 0)\n" + source);
    }

    /** Sends real input. Its words are xdotool's, and may chain several commands. */
    String input(String words) {
        return tool(
                Stream.concat(Stream.of("xdotool"), Stream.of(words.split(" "))).toArray());
    }

    String tool(Object... command) {
        return tappet().startProgram(command).finish().succeeded().out();
    }

    /** Waits for the window with a title to be active, and returns its id. */
    String awaitActive(String title) {
        Await.until(
                () -> tappet().startProgram("xdotool", "getactivewindow", "getwindowname")
                        .finish()
                        .out()
                        .equals(title + "\n"),
                () -> "the window " + title);
        return input("getactivewindow").strip();
    }

    /** Moves the pointer to a point of a window's client area, and then does {@code more}. */
    void point(String window, int x, int y, String more) {
        String facts = tool("xwininfo", "-id", window);
        int left = Integer.parseInt(facts.replaceAll("(?s).*Absolute upper-left X: +(\\S+).*", "$1"));
        int top = Integer.parseInt(facts.replaceAll("(?s).*Absolute upper-left Y: +(\\S+).*", "$1"));
        input("mousemove %d %d %s".formatted(left + x, top + y, more).strip());
    }

    void click(String window, int x, int y) {
        point(window, x, y, "click 1");
    }
}
