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
 *   <li><b>The types</b>, as {@code DllCall} spells them: the result's, and then each argument's with its value. A value
 *       is a parameter or a literal. {@code out TYPE name} passes room for a value, and {@code out {layout} name} a new
 *       struct. A message's arguments are the window, {@code wParam} and {@code lParam}; those left out are 0.
 *   <li><b>The rule for its result</b>: {@code result}, an {@code out} name, a literal, a comparison of one of those with
 *       a number such as {@code result <> 0}, or a list of them in brackets. {@code extended NAME} may follow, to set
 *       {@code @extended}, and then {@code ; VALUE with error N if COMPARISON}.
 *       If a DLL cannot be called, the result is that {@code VALUE} or 0, with {@code DllCall}'s {@code @error}.
 *   <li><b>The help.</b>
 *   <li>Optionally, its {@linkplain dev.tappet.api.Support support}: {@code windows only}, or {@code partial} or {@code
 *       none}, perhaps {@code on Linux} or {@code on Windows}, a colon and what it lacks. There may be several such cells.
 *       Without one, a row has the support of the class.
 * </ol>
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface FunctionTable {
    /** The rows. */
    String value();
}
