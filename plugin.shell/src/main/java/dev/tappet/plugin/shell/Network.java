package dev.tappet.plugin.shell;

import dev.tappet.api.host.HostService;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.object.ObjectList;
import java.util.List;
import java.util.stream.Stream;
import javax.print.PrintServiceLookup;

/** {@code WScript.Network}. */
final class Network extends AutomationObject {
    Network() {
        super("IWshNetwork2");
    }

    @Override
    public String progId() {
        return "WScript.Network";
    }

    @Override
    protected Object read(Invocation call) {
        return switch (call.name()) {
            // A computer that is in no domain is its users' domain.
            case "computername", "userdomain" ->
                call.context().service(HostService.class).computerName(call.context());
            case "username" -> System.getProperty("user.name");
            case "enumnetworkdrives" -> pairs(List.of());
            case "enumprinterconnections" ->
                pairs(Stream.of(PrintServiceLookup.lookupPrintServices(null, null))
                        .flatMap(printer -> Stream.of("", printer.getName()))
                        .toList());
            case "mapnetworkdrive",
                    "removenetworkdrive",
                    "addprinterconnection",
                    "addwindowsprinterconnection",
                    "removeprinterconnection",
                    "setdefaultprinter" -> throw call.failed(Shell.NOT_IMPLEMENTED, "only Windows can do that");
            default -> throw call.unknown();
        };
    }

    /** A port or a drive letter, then what it leads to, and so on. */
    private static ObjectList pairs(List<String> items) {
        return new ObjectList("IWshCollection", () -> items) {
            @Override
            protected Object read(Invocation call) {
                return call.name().equals("length") ? items.size() : super.read(call);
            }
        };
    }
}
