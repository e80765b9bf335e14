package dev.tappet.plugin.system;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Macro;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.host.HostService;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The user, the computer and its addresses. Nothing here asks the network. */
@Component(service = FunctionLibrary.class)
public final class AccountMacros implements FunctionLibrary {

    @Macro(name = "UserName", doc = "The name of the user who runs the script.")
    public String userName() {
        return System.getProperty("user.name");
    }

    @Needs(services = HostService.class)
    @Macro(name = "ComputerName", doc = "The computer's name, without a domain.")
    public String computerName(ScriptContext context) {
        String name = context.service(HostService.class).computerName(context);
        int dot = name.indexOf('.');
        return dot < 0 ? name : name.substring(0, dot);
    }

    @Needs(services = HostService.class)
    @Macro(name = "LogonDomain", doc = "The domain that the user logged on to, or else the computer's name.")
    public String domain(ScriptContext context) {
        return HostService.variable(context, "USERDOMAIN", computerName(context));
    }

    @Macro(name = "LogonDNSDomain", doc = "The DNS name of the domain that the user logged on to, if any.")
    public String dnsDomain(ScriptContext context) {
        return HostService.variable(context, "USERDNSDOMAIN", "");
    }

    @Needs(services = HostService.class)
    @Macro(name = "LogonServer", doc = "The computer that checked the user's logon, after two backslashes.")
    public String logonServer(ScriptContext context) {
        return HostService.variable(context, "LOGONSERVER", "\\\\" + computerName(context));
    }

    @Macro(name = "HomeShare", doc = "The network share that holds the home folder, if any.")
    public String homeShare(ScriptContext context) {
        return HostService.variable(context, "HOMESHARE", "");
    }

    @Needs(services = HostService.class)
    @Macro(name = "IPAddress1", doc = "The computer's first IPv4 address, or 127.0.0.1.")
    public String firstAddress(ScriptContext context) {
        return address(context, 0);
    }

    @Needs(services = HostService.class)
    @Macro(name = "IPAddress2", doc = "The computer's second IPv4 address, or 0.0.0.0.")
    public String secondAddress(ScriptContext context) {
        return address(context, 1);
    }

    @Needs(services = HostService.class)
    @Macro(name = "IPAddress3", doc = "The computer's third IPv4 address, or 0.0.0.0.")
    public String thirdAddress(ScriptContext context) {
        return address(context, 2);
    }

    @Needs(services = HostService.class)
    @Macro(name = "IPAddress4", doc = "The computer's fourth IPv4 address, or 0.0.0.0.")
    public String fourthAddress(ScriptContext context) {
        return address(context, 3);
    }

    @Needs(services = HostService.class)
    @Builtin(name = "IsAdmin", doc = "Returns 1 if the script runs as root, or elevated on Windows, and otherwise 0.")
    public int isAdministrator(ScriptContext context) {
        return context.service(HostService.class).isAdministrator(context) ? 1 : 0;
    }

    private static String address(ScriptContext context, int index) {
        List<String> addresses = context.service(HostService.class).addresses().orElseGet(AccountMacros::addresses);
        if (index < addresses.size()) {
            return addresses.get(index);
        }
        return index == 0 ? "127.0.0.1" : "0.0.0.0";
    }

    private static List<String> addresses() {
        List<String> found = new ArrayList<>();
        try {
            List<NetworkInterface> adapters = Collections.list(NetworkInterface.getNetworkInterfaces());
            adapters.sort(Comparator.comparingInt(NetworkInterface::getIndex));
            for (NetworkInterface adapter : adapters) {
                for (InetAddress address : Collections.list(adapter.getInetAddresses())) {
                    if (address instanceof Inet4Address && !address.isLoopbackAddress() && adapter.isUp()) {
                        found.add(address.getHostAddress());
                    }
                }
            }
        } catch (SocketException e) {
            // A machine without interfaces has no addresses.
        }
        return found;
    }
}
