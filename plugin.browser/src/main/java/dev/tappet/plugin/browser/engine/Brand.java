package dev.tappet.plugin.browser.engine;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The browsers that can be driven, and where they are installed. */
public enum Brand {
    CHROMIUM(
            "chromium",
            "chromium-browser",
            "google-chrome",
            "google-chrome-stable",
            "Google/Chrome/Application/chrome.exe",
            "Chromium/Application/chrome.exe"),
    EDGE("microsoft-edge", "microsoft-edge-stable", "Microsoft/Edge/Application/msedge.exe"),
    FIREFOX("firefox", "firefox-esr", "Mozilla Firefox/firefox.exe");

    /** Names the program, where it is not in a usual place. */
    private static final String VARIABLE = "TAPPET_BROWSER";

    private final String programs;

    Brand(String... programs) {
        this.programs = String.join("|", programs);
    }

    /** A browser that is installed. */
    public record Installed(Brand brand, Path program) {}

    /** The first of these brands that is installed. The program that the environment names comes first. */
    public static Installed find(ScriptContext context, List<Brand> wanted) {
        String named = Objects.requireNonNullElse(context.environmentVariable(VARIABLE), "");
        if (!named.isEmpty()) {
            Path program = locate(context, named)
                    .orElseThrow(() -> BrowserFailure.of(
                            BrowserFailure.FAILED, VARIABLE + " names " + named + ", which is no program"));
            String name = String.valueOf(program.getFileName()).toLowerCase(Locale.ROOT);
            Brand brand = name.contains("firefox") ? FIREFOX : name.contains("edge") ? EDGE : CHROMIUM;
            if (wanted.contains(brand)) {
                return new Installed(brand, program);
            }
        }
        return wanted.stream()
                .flatMap(brand -> Stream.of(brand.programs.split("\\|", -1))
                        .flatMap(name -> locate(context, name).stream())
                        .map(program -> new Installed(brand, program)))
                .findFirst()
                .orElseThrow(() -> BrowserFailure.of(
                        BrowserFailure.FAILED,
                        "no browser was found; install "
                                + wanted.stream().map(Brand::title).collect(Collectors.joining(" or "))
                                + command(wanted.get(0)) + ", or name its program in "
                                + VARIABLE));
    }

    private static String command(Brand brand) {
        return Support.Platform.current() == Support.Platform.WINDOWS || brand == EDGE
                ? ""
                : " (on Debian: sudo apt install " + (brand == FIREFOX ? "firefox-esr)" : "chromium)");
    }

    private String title() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }

    private static Optional<Path> locate(ScriptContext context, String name) {
        Stream<String> folders = Stream.of("PATH", "ProgramFiles", "ProgramFiles(x86)", "LocalAppData")
                .map(context::environmentVariable)
                .filter(Objects::nonNull)
                .flatMap(list -> Stream.of(list.split(File.pathSeparator, -1)))
                .filter(folder -> !folder.isEmpty());
        return (new File(name).isAbsolute() ? Stream.of(new File(name)) : folders.map(folder -> new File(folder, name)))
                .filter(file -> file.isFile() && file.canExecute())
                .map(File::toPath)
                .findFirst();
    }
}
