package dev.tappet.plugin.spy;

import dev.tappet.api.command.Command;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.Subcommand;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Controls;
import dev.tappet.api.desktop.DesktopSession;
import dev.tappet.api.desktop.NoDesktopException;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.Screen;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.api.desktop.Window;
import dev.tappet.api.desktop.Windows;
import dev.tappet.api.host.HostService;
import java.io.PrintStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code tappet doctor}. It tries each thing, and changes nothing. */
@Component
@Subcommand(name = "doctor", summary = DoctorCommand.SUMMARY)
public final class DoctorCommand implements Command {
    static final String SUMMARY = "Says what works on this machine, and how to mend the rest.";

    private static final String HELP =
            "Usage: tappet doctor\n" + SUMMARY + "\nThe exit code is 0 either way: console scripts need none of it.";

    private final Services services;
    private final HostService host;

    @Activate
    public DoctorCommand(@Reference Services services, @Reference HostService host) {
        this.host = host;
        this.services = services;
    }

    @Override
    public int run(Invocation invocation) {
        if (!invocation.arguments().isEmpty()) {
            boolean isAsked = invocation.arguments().contains("--help")
                    || invocation.arguments().contains("-h");
            (isAsked ? invocation.out() : invocation.err()).println(HELP);
            return isAsked ? 0 : USAGE;
        }
        Report report = new Report(invocation.out());
        report.works(
                "Java",
                Runtime.version() + " on " + System.getProperty("os.name") + " " + System.getProperty("os.arch"));
        report.check(
                "Keyboard",
                () -> services.keyboard(invocation),
                keyboard -> "layout %08X".formatted(keyboard.layout()));
        report.check(
                "Mouse",
                () -> services.mouse(invocation),
                mouse -> "at " + mouse.position().x() + ", " + mouse.position().y());
        report.check("Screen", () -> services.screen(invocation), DoctorCommand::screen);
        report.check(
                "Clipboard",
                () -> services.clipboard(invocation),
                clipboard -> clipboard.isEmpty() ? "empty" : "in use");
        report.check(
                "Windows",
                () -> services.windows(invocation),
                windows -> windows.list().size() + " open");
        report.check("Controls", () -> services.controls(invocation), controls -> controls(invocation, controls));
        for (HostService.Finding finding : host.diagnose(invocation.environment())) {
            report.either(finding.works(), finding.subject(), finding.text(), finding.text());
        }
        return 0;
    }

    private static String screen(Screen screen) {
        Area bounds = screen.bounds();
        screen.capture(new Area(bounds.x(), bounds.y(), 1, 1), new int[1]);
        return screen.monitors().stream()
                        .map(monitor -> monitor.width() + "x" + monitor.height())
                        .collect(Collectors.joining(" and "))
                + ", can be captured";
    }

    private String controls(Invocation invocation, Controls controls) {
        try (Windows windows = services.windows(invocation)) {
            List<Window> all = windows.list();
            List<String> closed = all.stream()
                    .filter(window -> !isReachable(controls, window))
                    .map(window -> window.classNames().get(0))
                    .toList();
            String summary = "reachable in " + (all.size() - closed.size()) + " of " + all.size() + " windows";
            return closed.isEmpty()
                    ? summary
                    : summary + ", but not in " + String.join(", ", new LinkedHashSet<>(closed))
                            + "\nStart Qt programs with QT_LINUX_ACCESSIBILITY_ALWAYS_ON=1, Firefox with GNOME_ACCESSIBILITY=1,"
                            + "\nand Chromium or Electron with ACCESSIBILITY_ENABLED=1 and --force-renderer-accessibility.";
        }
    }

    private static boolean isReachable(Controls controls, Window window) {
        try {
            return controls.of(window).isPresent();
        } catch (RefusedException | VanishedException e) {
            return false;
        }
    }

    /** Lines of verdict, subject and detail. */
    private static final class Report {
        private static final String COLUMNS = "%-8s %-16s %s%n";

        private final PrintStream out;
        private String lastProblem = "";

        Report(PrintStream out) {
            this.out = out;
        }

        <T extends DesktopSession> void check(String subject, Supplier<T> opener, Function<T, String> trial) {
            try (T session = opener.get()) {
                session.limits()
                        .map(limit -> limit
                                + session.caveat().map(caveat -> "; " + caveat).orElse(""))
                        .or(session::caveat)
                        .ifPresentOrElse(
                                caveat -> problem("limited", subject, caveat),
                                () -> works(subject, trial.apply(session)));
            } catch (NoDesktopException e) {
                problem("missing", subject, e.explanation());
            } catch (RefusedException e) {
                problem("limited", subject, e.getMessage());
            }
        }

        void either(boolean works, String subject, String ifSo, String ifNot) {
            if (works) {
                works(subject, ifSo);
            } else {
                problem("missing", subject, ifNot);
            }
        }

        void works(String subject, String detail) {
            lastProblem = "";
            print("ok", subject, detail);
        }

        private void problem(String verdict, String subject, String detail) {
            print(verdict, subject, detail.equals(lastProblem) ? "as above" : detail.replace("; ", "\n"));
            lastProblem = detail;
        }

        private void print(String verdict, String subject, String detail) {
            List<String> lines = detail.lines().toList();
            out.printf(COLUMNS, verdict, subject, lines.get(0));
            lines.stream().skip(1).forEach(line -> out.printf(COLUMNS, "", "", line));
        }
    }
}
