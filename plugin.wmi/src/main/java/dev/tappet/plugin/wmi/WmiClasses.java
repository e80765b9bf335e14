package dev.tappet.plugin.wmi;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ObjectClass;
import dev.tappet.api.Support;
import dev.tappet.api.host.HostService;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Values;
import org.osgi.service.component.annotations.Component;

/** WMI's ways in. */
@Component(service = FunctionLibrary.class)
@Needs(
        services = HostService.class,
        optional = {"Run", "ProcessClose", "Ping"})
@Support(
        level = PARTIAL,
        lacks =
                "It has only the common classes of this computer, and changes nothing but by starting and ending processes.")
public final class WmiClasses implements FunctionLibrary {
    private final Catalog catalog = new Catalog();

    @ObjectClass(name = "WbemScripting.SWbemLocator", doc = """
            Facts about the computer, where there is no WMI. ConnectServer(".", "root\\cimv2") gives an object with \
            ExecQuery(wql), InstancesOf(class), Get(path), SubclassesOf and ExecNotificationQuery. A query takes WHERE \
            with comparisons, LIKE, IS NULL, AND, OR and NOT.""")
    public AutomationObject locator() {
        return new AutomationObject("ISWbemLocator") {
            @Override
            protected Object read(Invocation call) {
                return switch (call.name()) {
                    case "connectserver" ->
                        Services.connect(
                                call,
                                catalog,
                                Values.toText(call.argument(0, "")),
                                Values.toText(call.argument(1, "")));
                    case "security_" -> new Security();
                    default -> throw call.unknown();
                };
            }
        };
    }

    @ObjectClass(name = "winmgmts.Moniker", doc = """
            What ObjGet("winmgmts:...") uses where there is no WMI. The name may go on to a computer, a namespace, and a \
            class or an instance, as in "winmgmts:\\\\.\\root\\cimv2:Win32_Process".""")
    public AutomationObject moniker() {
        return new AutomationObject("Moniker") {
            @Override
            protected Object read(Invocation call) {
                return Services.open(call, catalog, call.text(0));
            }
        };
    }

    @ObjectClass(name = "WbemScripting.SWbemRefresher", doc = """
            Reads WMI's classes again and again. AddEnum(service, class).ObjectSet is a collection that each Refresh \
            brings up to date.""")
    public AutomationObject refresher() {
        return new Refresher();
    }
}
