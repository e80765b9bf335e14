package dev.tappet.plugin.windows;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Controls;
import dev.tappet.api.desktop.Window;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.regex.api.Regex;
import dev.tappet.plugin.regex.api.RegexEngine;
import dev.tappet.plugin.regex.api.RegexLimitException;
import dev.tappet.plugin.regex.api.RegexSyntaxException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds windows and controls by AutoIt's titles, texts and descriptions, under one run's options. */
record Finder(ScriptContext context, Desktop desktop, RegexEngine regexes) {
    private static final Set<String> WINDOW_PROPERTIES = Set.of(
            "TITLE",
            "CLASS",
            "REGEXPTITLE",
            "REGEXPCLASS",
            "LAST",
            "ACTIVE",
            "ALL",
            "HANDLE",
            "INSTANCE",
            "X",
            "Y",
            "W",
            "H");
    private static final Set<String> CONTROL_PROPERTIES =
            Set.of("ID", "TEXT", "CLASS", "CLASSNN", "NAME", "REGEXPCLASS", "INSTANCE", "X", "Y", "W", "H");
    private static final int SUBSTRING = 2;
    private static final int EXACT = 3;
    private static final int QUICK = 2;

    /** The frontmost match. With neither a title nor a text, that is the active window. */
    Optional<Window> window(Object title, String text) {
        Optional<Window> found =
                isBlank(title, text) ? desktop.active() : windows(title, text).findFirst();
        if (found.isEmpty() && Set.of("Program Manager", "[CLASS:Progman]").contains(Values.toText(title))) {
            found = desktop.background();
        }
        found.ifPresent(desktop::setLast);
        return found;
    }

    /** The active window, if it is among the matches. */
    Optional<Window> activeWindow(Object title, String text) {
        Optional<Window> active = desktop.active()
                .filter(window -> isBlank(title, text)
                        || windows(title, text).anyMatch(match -> match.handle() == window.handle()));
        active.ifPresent(desktop::setLast);
        return active;
    }

    Stream<Window> windows(Object title, String text) {
        if (title instanceof Pointer handle) {
            return desktop.withHandle(handle.address()).stream();
        }
        String wanted = isBlank(title, "") ? "" : Values.toText(title);
        Map<String, String> properties = new LinkedHashMap<>(Description.parse(wanted, WINDOW_PROPERTIES)
                .map(Description::properties)
                .orElse(Map.of("TITLE", wanted)));
        if (!hasNone(text)) {
            // Last, since it is by far the slowest test.
            properties.put("TEXT", text);
        }
        return new Description(properties).select(candidates(properties), this::windowTest);
    }

    Optional<Target> control(Object title, String text, Object id) {
        if (id instanceof Pointer handle) {
            return desktop.control(handle.address())
                    .or(() -> window(title, text)
                            .flatMap(window -> among(
                                    window,
                                    desktop.controlsOf(window).stream()
                                            .filter(control -> control.handle() == handle.address()))));
        }
        return window(title, text).flatMap(window -> control(window, id));
    }

    /** The texts of a window's controls, hidden ones only if the script has asked for them. */
    Stream<String> texts(List<Control> controls) {
        boolean withHidden = option("WinDetectHiddenText") != 0;
        return controls.stream()
                .filter(control -> withHidden || control.isVisible())
                .map(Control::text);
    }

    /** Whether a caption is the one meant. Only Windows keeps the {@code &} that marks an access key. */
    static boolean isCaption(String actual, String wanted) {
        return actual.equals(wanted) || actual.equals(wanted.replaceAll("&(.)", "$1"));
    }

    private Optional<Target> control(Window window, Object id) {
        boolean isUnnamed = isBlank(id, "");
        if (isUnnamed && window instanceof ControlWindow child) {
            return Optional.of(child.target());
        }
        List<Control> controls = desktop.controlsOf(window);
        if (isUnnamed) {
            return among(window, Stream.concat(controls.stream().filter(Control::isFocused), controls.stream()));
        }
        if (id instanceof Number) {
            return among(window, controls.stream().filter(controlTest(window, controls, "ID", Values.toText(id))));
        }
        String wanted = Values.toText(id);
        Optional<Description> description = Description.parse(wanted, CONTROL_PROPERTIES);
        if (description.isPresent()) {
            return among(
                    window,
                    description
                            .get()
                            .select(controls.stream(), (name, value) -> controlTest(window, controls, name, value)));
        }
        // A control that is showing wins over one with the same text on another page.
        Stream<Control> showingFirst = controls.stream().sorted(Comparator.comparing(control -> !control.isVisible()));
        return among(window, controls.stream().filter(controlTest(window, controls, "CLASSNN", wanted)))
                .or(() -> among(
                        window,
                        showingFirst.filter(
                                Description.unlessVanished(controlTest(window, controls, "TEXT", wanted)))));
    }

    private static Optional<Target> among(Window window, Stream<Control> matches) {
        return matches.findFirst().map(control -> new Target(window, control));
    }

    private Stream<Window> candidates(Map<String, String> properties) {
        if (properties.containsKey("HANDLE")) {
            return desktop
                    .withHandle(
                            Values.toLong(properties.getOrDefault("HANDLE", "").strip()))
                    .stream();
        }
        if (properties.containsKey("LAST")) {
            return desktop.withHandle(desktop.last()).stream();
        }
        if (properties.containsKey("ACTIVE")) {
            return desktop.active().stream();
        }
        List<Window> windows = desktop.list();
        if (option("WinSearchChildren") == 0) {
            return windows.stream();
        }
        return Stream.concat(
                windows.stream(),
                windows.stream()
                        .flatMap(window -> desktop.reachableControlsOf(window).stream()
                                .map(control -> new ControlWindow(new Target(window, control)))));
    }

    private Predicate<Window> windowTest(String name, String value) {
        return switch (name) {
            case "TITLE" -> having(Window::title, titleTest(value));
            case "REGEXPTITLE" -> having(Window::title, pattern(value));
            case "CLASS" -> window -> window.classNames().contains(value);
            case "REGEXPCLASS" -> {
                Predicate<String> pattern = pattern(value);
                yield window -> window.classNames().stream().anyMatch(pattern);
            }
            case "X", "Y", "W", "H" -> window -> Description.measures(window.frame(), name, value);
            case "TEXT" -> window -> hasText(window, value);
            default -> window -> true;
        };
    }

    private Predicate<Control> controlTest(Window window, List<Control> controls, String name, String value) {
        return switch (name) {
            case "ID" -> control -> control.id() != 0 && control.id() == Values.toInt(value.strip());
            case "TEXT" -> control -> isCaption(control.text(), value);
            case "NAME" -> control -> control.name().equals(value);
            case "CLASS" -> control -> control.className().equals(value);
            case "REGEXPCLASS" -> having(Control::className, pattern(value));
            case "CLASSNN" -> {
                int index = Controls.numberedNames(controls).indexOf(value);
                yield control ->
                        index >= 0 && control.handle() == controls.get(index).handle();
            }
            default -> control -> Description.measures(new Target(window, control).place(), name, value);
        };
    }

    private Predicate<String> titleTest(String wanted) {
        int mode = option("WinTitleMatchMode");
        Function<String, String> fold = mode < 0 ? text -> text.toLowerCase(Locale.ROOT) : Function.identity();
        String folded = fold.apply(wanted);
        return switch (wanted.isEmpty() ? 1 : Math.abs(mode)) {
            case SUBSTRING -> title -> fold.apply(title).contains(folded);
            case EXACT -> title -> fold.apply(title).equals(folded);
            default -> title -> fold.apply(title).startsWith(folded);
        };
    }

    private boolean hasText(Window window, String wanted) {
        boolean skipsFields = option("WinTextMatchMode") == QUICK;
        String plain = wanted.replaceAll("&(.)", "$1");
        List<Control> controls = desktop.reachableControlsOf(window).stream()
                .filter(control -> !skipsFields || !control.className().equals("Edit"))
                .toList();
        return texts(controls).anyMatch(text -> text.contains(wanted) || text.contains(plain));
    }

    private Predicate<String> pattern(String pattern) {
        try {
            Regex regex = regexes.compile(pattern);
            return text -> {
                try {
                    return regex.matcher(context, text).find(0);
                } catch (RegexLimitException e) {
                    throw new BadSelectorException(
                            BadSelectorException.BAD_PATTERN, "the pattern " + pattern + " takes too long");
                }
            };
        } catch (RegexSyntaxException e) {
            throw new BadSelectorException(
                    BadSelectorException.BAD_PATTERN, "the pattern " + pattern + " is not valid: " + e.getMessage());
        }
    }

    private int option(String name) {
        return Values.toInt(context.option(name));
    }

    private static <T> Predicate<T> having(Function<T, String> property, Predicate<String> test) {
        return subject -> test.test(property.apply(subject));
    }

    /** Text parameters receive the keyword {@code Default} as its name. */
    private static boolean isBlank(Object title, String text) {
        boolean hasNoTitle = title == Keyword.DEFAULT || Values.toText(title).isEmpty();
        return hasNoTitle && hasNone(text);
    }

    private static boolean hasNone(String text) {
        return text.isEmpty() || text.equals(Values.toText(Keyword.DEFAULT));
    }
}
