package dev.tappet.api.table;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares functions that each wrap one DLL call or one window message. The build turns the rows into a library of
 * annotated methods, named after this class with {@code Table} added, so they reach the same index as any other.
 *
 * <pre>
 * &#64;FunctionTable("""
 *     _WinAPI_GetWindowRect(window) | WinAPISysWin.au3 | user32.dll GetWindowRect \
 *         | bool(hwnd window, out {long Left;long Top;long Right;long Bottom} area) \
 *         | area; 0 with error 10 if result = 0 | Returns a window's place on the screen.
 *     _GUICtrlEdit_LineIndex(control, line = -1) | GuiEdit.au3 | message 0xBB \
 *         | lresult(hwnd control, int line) | result | Returns the offset at which a line starts, or -1.
 *     """)
 * </pre>
 *
 * <p>A row is one line, of cells that {@code " | "} separates. Blank lines, and those that start with {@code #}, are
 * skipped.
 *
 * <ol>
 *   <li><b>The name</b> and the script's parameters. One with a default is optional, and {@code Default} stands for it.
 *   <li><b>The include</b> that makes it visible, or {@code -}.
 *   <li><b>The call</b>: a DLL and its function, or {@code message} and a number.
 *   <li><b>The types</b>, as {@code DllCall} spells them: the result's, and then each argument's with its value. A
 *       message's arguments are the window, {@code wParam} and {@code lParam}; those left out are 0.
 *       <ul>
 *         <li>{@code out TYPE name} passes room for a value, which {@code = LITERAL} may fill first.
 *         <li>{@code out {layout} name} and {@code out $tagRECT name} pass a new struct. With {@code out sized}, its first
 *             field is its size.
 *         <li>{@code ref} in place of {@code out} stores the value in the script's {@code ByRef} parameter of that name, and
 *             {@code inout} also passes that in.
 *         <li>{@code wstr?} passes a null pointer for the empty text, and {@code wstr|ptr} a text or else a number.
 *       </ul>
 *   <li><b>The rule for its result</b>: {@code VALUE [extended VALUE] [; VALUE [with error N] [extended VALUE] [if
 *       COMPARISON]]}. The second part is for a failure, which unless it says otherwise is {@code result = 0} and sets
 *       {@code @error} to 10. The result's types {@code hresult}, {@code ntstatus} and {@code gpstatus} fail unless they are 0, and then go
 *       into {@code @extended}. If a DLL cannot be called, the result is that of a failure, with {@code DllCall}'s
 *       {@code @error}.
 *   <li><b>The help.</b>
 *   <li>Optionally, its {@linkplain dev.tappet.api.Support support}: {@code windows only}, or {@code partial} or {@code
 *       none}, perhaps {@code on Linux} or {@code on Windows}, a colon and what it lacks. There may be several such cells.
 *       Without one, a row has the support of the class.
 * </ol>
 *
 * <p>A value is a literal, a parameter, {@code result}, an {@code out} name, a field such as {@code area.Left} or
 * {@code area.1}, all fields as {@code area.*}, a comparison with a number such as {@code result <> 0}, or a list of values in
 * brackets. In the rule, a parameter that was passed as text or with {@code *} is what the call left there.
 * {@code name(VALUE, ...)} calls a static method of this class, with the context first. For an argument that may return a
 * {@link Rows.Loan}, or throw a {@link Rows.Refusal}.
 *
 * <p>Below a heading {@code [INCLUDE PREFIX DLL]}, rows are shorter: a C prototype, the rule unless that is just the result,
 * the help, which ends with a full stop, and the support.
 *
 * <pre>
 * [WinAPISysWin.au3 _WinAPI_ user32.dll]
 * bool ShowWindow(hwnd window, int command = 5) | Shows or hides a window.
 * Beep(pitch = 500) := bool kernel32!Beep(dword pitch, dword 1000) | result &lt;&gt; 0 | Sounds a tone for a second.
 * </pre>
 *
 * <p>The function has the prefix and the C function's name without a final {@code W}, and the named arguments as its parameters,
 * unless {@code Name :=} or {@code Name(parameters) :=} comes first. Off Windows, a row that calls one of Windows's DLLs has
 * the support of the {@linkplain dev.tappet.api.dll.Dll function that a plugin provides}, and none without one.
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface FunctionTable {
    /** The rows. */
    String value();
}
