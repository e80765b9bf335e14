package dev.tappet.api;

import java.io.File;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says where a function falls short of what its name promises. Without one, a function declares full support on every
 * platform. On a {@link FunctionLibrary} it holds for each function that has none of its own for that platform.
 *
 * <pre>
 * &#64;Support(level = PARTIAL, on = LINUX, lacks = "The verb \"print\" needs CUPS.")
 * </pre>
 *
 * <p>{@code tappet help} shows it. {@code tappet check} reports each use of a function with no support, and with
 * {@code --partial} each use of one with some.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.TYPE})
@Repeatable(Support.List.class)
public @interface Support {
    Level level();

    Platform[] on() default {Platform.LINUX, Platform.WINDOWS};

    /** A sentence on what is lacking. Only full support goes without. */
    String lacks() default "";

    /** How much of its job a function does. */
    enum Level {
        FULL,
        PARTIAL,
        /** It always fails, or does nothing that a script relies on. */
        NONE
    }

    /** Where a script runs. */
    enum Platform {
        /** Also any other system that is not Windows. */
        LINUX("Linux"),
        WINDOWS("Windows");

        private final String title;

        Platform(String title) {
            this.title = title;
        }

        public static Platform current() {
            return File.separatorChar == '\\' ? WINDOWS : LINUX;
        }

        public String title() {
            return title;
        }
    }

    /** Holds one for each platform. */
    @Documented
    @Retention(RetentionPolicy.CLASS)
    @Target({ElementType.METHOD, ElementType.TYPE})
    @interface List {
        Support[] value();
    }
}
