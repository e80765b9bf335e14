package dev.tappet.api.table;

import dev.tappet.api.ScriptContext;

/** Sends the window messages of {@link FunctionTable} rows. */
public interface MessageService {
    /**
     * Sends a message and returns the answer, which is 0 if there is no such window.
     *
     * @param window a window's or a control's handle, or a control's id
     * @param wParam a number, a pointer, a text or a struct, as is {@code lParam}
     */
    long deliver(ScriptContext context, Object window, int message, Object wParam, Object lParam);
}
