package dev.tappet.api.dll;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes each public static method of a class a function of a DLL. Off Windows, {@code DllCall} then reaches it. On Windows
 * the real DLL answers.
 *
 * <pre>
 * &#64;Dll("kernel32")
 * public final class Variables {
 *     /** Copies the value of an environment variable, and returns its length. *&#47;
 *     public static int getEnvironmentVariable(ScriptContext context, String name, Text value, int room) {
 *         String found = context.environmentVariable(name);
 *         if (found == null) {
 *             throw new DllError(203);
 *         }
 *         return value.offer(found, room);
 *     }
 * }
 * </pre>
 *
 * <p>The function has the method's name with a capital, and the method's Javadoc as its help. If it takes text it has an
 * {@code A} and a {@code W} form. Its entry in the index is {@code kernel32!GetEnvironmentVariableW}, which is also how
 * {@code tappet help} and {@link dev.tappet.api.Needs} name it. {@code @Needs} and {@code @Support} work as on any function.
 *
 * <p>The first parameter may be the {@code ScriptContext}. The others are the C function's, and are 0 if left out:
 *
 * <ul>
 *   <li>{@code int}, {@code long}, {@code boolean}, {@code float} and {@code double};
 *   <li>{@code String}: the text at a pointer. A null pointer is {@code null} if that is allowed, and otherwise empty;
 *   <li>{@link Buffer}: any other pointer, and {@link Text} for one to text that is to be written or has a length;
 *   <li>any other class: what a handle stands for in {@link dev.tappet.api.handle.Handles}, unless the class has a method
 *       {@code static of(ScriptContext, long)} to find it. A bad handle fails the call. If {@code @Nullable}, 0 is allowed;
 *   <li>{@code Object...}: all remaining arguments, for {@link Dlls} to convert.
 * </ul>
 *
 * <p>The result is {@code void}, a primitive or a {@code Buffer}. To fail, throw a {@link DllError}. An
 * {@code IOException}, a {@code SystemException} and the exceptions of the desktop count as one.
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface Dll {
    /** The DLL's name, in small letters and with no extension. */
    String value();

    /** What its functions return when they fail. */
    long failure() default 0;

    /** Functions that have no meaning here, or that can be left undone. */
    Inert[] inert() default {};

    /** What a method's name and class do not say. */
    @Documented
    @Retention(RetentionPolicy.SOURCE)
    @Target(ElementType.METHOD)
    @interface Function {
        /**
         * Its names, separated by spaces. {@code Name*} stands for {@code NameA} and {@code NameW}, and
         * {@code psapi!Name} is in another DLL. A name that ends in {@code W} takes UTF-16.
         */
        String value() default "";

        /** What it returns when it fails, if that is not the class's. */
        long[] failure() default {};
    }

    /** Functions that do nothing. */
    @Documented
    @Target({})
    @interface Inert {
        /** As for {@link Function#value}. */
        String names();

        /** A sentence on why. */
        String why();

        /** What they return. */
        long result() default 0;

        /**
         * Whether they only change how something looks, so that a script loses nothing. Otherwise they fail, with a
         * warning and {@link DllError#NOT_IMPLEMENTED}, and {@code check} reports them.
         */
        boolean cosmetic() default false;
    }
}
