package dev.tappet.plugin.ftp;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.object.Structs;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptFunction;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.net.ProtocolCommandEvent;
import org.apache.commons.net.ProtocolCommandListener;
import org.jspecify.annotations.Nullable;

/** What {@code _FTP_Open} makes. Closing it closes its connections. */
final class Internet implements AutoCloseable {
    private final ScriptContext context;
    private final List<Server> servers = new ArrayList<>();
    private @Nullable ScriptFunction callback;

    Internet(ScriptContext context) {
        this.context = context;
    }

    void setCallback(ScriptFunction function) {
        callback = function;
    }

    /** As in WinINet, only a connection that has a context value reports its status. */
    Server newServer(long contextValue) {
        Server server = new Server(context);
        servers.removeIf(each -> !each.isConnected());
        servers.add(server);
        if (contextValue != 0) {
            server.addProtocolCommandListener(new Reports(contextValue));
        }
        return server;
    }

    @Override
    public void close() {
        servers.forEach(Server::close);
    }

    private final class Reports implements ProtocolCommandListener {
        private static final int SENDING_REQUEST = 30;
        private static final int RECEIVING_RESPONSE = 40;

        private final long contextValue;

        Reports(long contextValue) {
            this.contextValue = contextValue;
        }

        @Override
        public void protocolCommandSent(ProtocolCommandEvent event) {
            report(SENDING_REQUEST, event);
        }

        @Override
        public void protocolReplyReceived(ProtocolCommandEvent event) {
            report(RECEIVING_RESPONSE, event);
        }

        /** The status that follows each of the two points to the number of bytes. */
        private void report(int status, ProtocolCommandEvent event) {
            ScriptFunction function = callback;
            Object handle = ((Server) event.getSource()).handle();
            if (function != null
                    && !handle.equals(Pointer.NULL)
                    && Structs.create(context, "dword", event.getMessage().length()) instanceof NativeStruct count) {
                function.call(handle, contextValue, status, Pointer.NULL, 0);
                try {
                    function.call(handle, contextValue, status + 1, count.address(context), Integer.BYTES);
                } finally {
                    java.lang.ref.Reference.reachabilityFence(count);
                }
            }
        }
    }
}
