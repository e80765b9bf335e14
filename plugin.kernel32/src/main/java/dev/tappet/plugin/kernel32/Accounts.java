package dev.tappet.plugin.kernel32;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.dll.Text;
import dev.tappet.api.host.HostService;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystems;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Users and their rights. As in Samba, the SID of a user of this system is {@code S-1-22-1-} and the user's id. */
@Dll(
        value = "advapi32",
        inert = {
            @Dll.Inert(
                    names = "OpenSCManager* OpenService* StartService* ControlService CloseServiceHandle",
                    why = "Windows's services are not here."),
            @Dll.Inert(
                    names = "ImpersonateSelf RevertToSelf",
                    result = 1,
                    cosmetic = true,
                    why = "A script always acts as its user."),
        })
public final class Accounts {
    private static final String USERS = "S-1-22-1-";
    private static final int NO_TOKEN = 1008;
    private static final int NOT_ALL_ASSIGNED = 1300;
    private static final int NO_SUCH_PRIVILEGE = 1313;
    private static final int NONE_MAPPED = 1332;
    private static final int INVALID_SID = 1337;
    private static final int TOKEN_USER = 1;
    private static final int ELEVATION_TYPE = 18;
    private static final int ELEVATION = 20;
    private static final int HEAD = 8;
    private static final List<Account> WELL_KNOWN = List.of(
            new Account("S-1-1-0", "Everyone", "", 5),
            new Account("S-1-5-11", "Authenticated Users", "NT AUTHORITY", 5),
            new Account("S-1-5-18", "SYSTEM", "NT AUTHORITY", 5),
            new Account("S-1-5-32-544", "Administrators", "BUILTIN", 4),
            new Account("S-1-5-32-545", "Users", "BUILTIN", 4),
            new Account("S-1-5-32-546", "Guests", "BUILTIN", 4));
    /** In the order of their numbers, from 2. */
    private static final List<String> PRIVILEGES =
            List.of(("createtoken assignprimarytoken lockmemory increasequota machineaccount tcb"
                            + " security takeownership loaddriver systemprofile systemtime profilesingleprocess increasebasepriority"
                            + " createpagefile createpermanent backup restore shutdown debug audit systemenvironment changenotify"
                            + " remoteshutdown undock syncagent enabledelegation managevolume impersonate createglobal")
                    .split(" "));

    private record Account(String sid, String name, String domain, int type) {}

    private Accounts() {}

    /** Gives a handle for asking whose a process is. */
    public static boolean openProcessToken(ScriptContext context, OpenProcess process, int access, Buffer token) {
        return token.setLongs(
                new Token(process.process().info().user().orElseThrow(() -> new DllError(DllError.ACCESS_DENIED)))
                        .open(context));
    }

    /** Gives a handle for asking whose this script is. */
    public static boolean openThreadToken(
            ScriptContext context, long thread, int access, boolean asSelf, Buffer token) {
        DllError.check((int) thread == Processes.getCurrentThread(), NO_TOKEN);
        return openProcessToken(context, OpenProcess.of(context, OpenProcess.THIS), access, token);
    }

    /** Gives a token's user, or whether that is the administrator. */
    @Support(level = PARTIAL, on = LINUX, lacks = "It knows only a token's user and elevation.")
    public static boolean getTokenInformation(Token token, int kind, Buffer into, int room, Buffer needed)
            throws IOException {
        byte[] sid = bytesOf(sidOf(token.user));
        int size = kind == TOKEN_USER ? 2 * Long.BYTES + sid.length : Integer.BYTES;
        if (kind != TOKEN_USER && kind != ELEVATION && kind != ELEVATION_TYPE) {
            throw DllError.unsupported("the class " + kind);
        }
        needed.setInts(size);
        DllError.check(size <= room, DllError.INSUFFICIENT_BUFFER);
        if (kind == TOKEN_USER) {
            into.plus(2 * Long.BYTES).write(sid);
            return into.setLongs(into.address() + 2 * Long.BYTES, 0);
        }
        return into.setInts(kind == ELEVATION_TYPE || token.user.equals("root") ? 1 : 0);
    }

    /** Gives the number of a privilege. */
    public static boolean lookupPrivilegeValue(String system, String name, Buffer number) {
        int index = PRIVILEGES.indexOf(name.toLowerCase(Locale.ROOT).replaceAll("^se|privilege$", ""));
        DllError.check(index >= 0, NO_SUCH_PRIVILEGE);
        return number.setLongs(index + 2);
    }

    /** Changes nothing. The administrator has every right already; for any other user the last error becomes 1300. */
    @Support(level = PARTIAL, on = LINUX, lacks = "A user's rights cannot be changed.")
    public static boolean adjustTokenPrivileges(
            ScriptContext context,
            Token token,
            boolean disableAll,
            Buffer wanted,
            int room,
            Buffer before,
            Buffer needed) {
        Dlls.setLastError(context, token.user.equals("root") ? 0 : NOT_ALL_ASSIGNED);
        return before.setInts(0) && needed.setInts(Integer.BYTES);
    }

    /** Changes nothing. It returns 0 for the administrator, who has every right already. */
    @Dll.Function("ntdll!RtlAdjustPrivilege")
    @Support(level = PARTIAL, on = LINUX, lacks = "A user's rights cannot be changed.")
    @Needs(services = HostService.class)
    public static int adjustPrivilege(ScriptContext context) {
        return isUserAnAdmin(context) ? 0 : 0xC000_0061;
    }

    /** Tells whether the user is the administrator. */
    @Dll.Function("shell32!IsUserAnAdmin")
    @Needs(services = HostService.class)
    public static boolean isUserAnAdmin(ScriptContext context) {
        return context.service(HostService.class).isAdministrator(context);
    }

    /** Gives the SID, the domain and the type of the script's user or of a well-known account. */
    @Needs(services = HostService.class)
    @Support(level = PARTIAL, on = LINUX, lacks = "It knows only the script's user and a few well-known accounts.")
    public static boolean lookupAccountName(
            ScriptContext context,
            String system,
            String name,
            Buffer sid,
            Buffer sidRoom,
            Text domain,
            Buffer domainRoom,
            Buffer type)
            throws IOException {
        Account account = find(context, known -> known.name.equalsIgnoreCase(name.replaceFirst(".*\\\\", "")));
        byte[] bytes = bytesOf(account.sid);
        boolean fits = bytes.length <= sidRoom.getInt(0);
        sidRoom.setInts(bytes.length);
        Machine.sized(account.domain, domain, domainRoom, DllError.INSUFFICIENT_BUFFER, 0);
        DllError.check(fits, DllError.INSUFFICIENT_BUFFER);
        sid.write(bytes);
        return type.setInts(account.type);
    }

    /** Gives the name, the domain and the type of the script's user or of a well-known account. */
    @Needs(services = HostService.class)
    @Support(level = PARTIAL, on = LINUX, lacks = "It knows only the script's user and a few well-known accounts.")
    public static boolean lookupAccountSid(
            ScriptContext context,
            String system,
            Buffer sid,
            Text name,
            Buffer nameRoom,
            Text domain,
            Buffer domainRoom,
            Buffer type)
            throws IOException {
        String spelled = spell(sid);
        Account account = find(context, known -> known.sid.equals(spelled));
        if (account.name.length() >= nameRoom.getInt(0)) {
            domainRoom.setInts(account.domain.length() + 1);
        }
        return Machine.sized(account.name, name, nameRoom, DllError.INSUFFICIENT_BUFFER, 0)
                && Machine.sized(account.domain, domain, domainRoom, DllError.INSUFFICIENT_BUFFER, 0)
                && type.setInts(account.type);
    }

    /** Tells whether bytes are a SID. */
    public static boolean isValidSid(Buffer sid) {
        return sid.has(HEAD)
                && sid.read(1)[0] == 1
                && (sid.read(2)[1] & 0xFF) < 16
                && sid.has(HEAD + Integer.BYTES * sid.read(2)[1]);
    }

    /** Returns the size of a SID. */
    public static int getLengthSid(Buffer sid) {
        return bytesOf(spell(sid)).length;
    }

    /** Gives a SID as text, in memory for LocalFree. */
    @Dll.Function("ConvertSidToStringSid*")
    public static boolean convertSidToStringSid(ScriptContext context, Buffer sid, Buffer text) {
        Buffer made = Buffer.allocate(context, text.sizeOf(spell(sid)), text.isWide());
        made.put(spell(sid));
        return text.setLongs(made.address());
    }

    /** Gives the SID that a text spells, in memory for LocalFree. */
    public static boolean convertStringSidToSid(ScriptContext context, String text, Buffer sid) {
        DllError.check(text.matches("S-1(-\\d{1,10}){2,16}"), INVALID_SID);
        Buffer made = Buffer.allocate(context, bytesOf(text).length, false);
        made.write(bytesOf(text));
        return sid.setLongs(made.address());
    }

    /** Prepares an empty SECURITY_DESCRIPTOR. */
    @Support(level = PARTIAL, on = LINUX, lacks = "No function heeds a descriptor.")
    public static boolean initializeSecurityDescriptor(Buffer descriptor) {
        return descriptor.setInts(1, 0, 0, 0, 0);
    }

    /** Notes in a SECURITY_DESCRIPTOR whether it has a list of who may do what. */
    @Support(level = PARTIAL, on = LINUX, lacks = "No function heeds a descriptor.")
    public static boolean setSecurityDescriptorDacl(Buffer descriptor, boolean present) {
        return descriptor.setInts((descriptor.getInt(0) & ~0x4_0000) | (present ? 0x4_0000 : 0));
    }

    private static Account find(ScriptContext context, Predicate<Account> test) throws IOException {
        String user = System.getProperty("user.name");
        Account own = new Account(
                sidOf(user), user, context.service(HostService.class).computerName(context), 1);
        return Stream.concat(Stream.of(own), WELL_KNOWN.stream())
                .filter(test)
                .findFirst()
                .orElseThrow(() -> new DllError(NONE_MAPPED));
    }

    /** The hash of a user of a Unix file system is the user's id. */
    private static String sidOf(String user) throws IOException {
        return USERS
                + Integer.toUnsignedString(FileSystems.getDefault()
                        .getUserPrincipalLookupService()
                        .lookupPrincipalByName(user)
                        .hashCode());
    }

    private static String spell(Buffer sid) {
        DllError.check(isValidSid(sid), INVALID_SID);
        return "S-1-" + (Long.reverseBytes(sid.getLong(0)) & 0xFFFF_FFFF_FFFFL)
                + IntStream.of(sid.plus(HEAD).ints(sid.read(2)[1]))
                        .mapToObj(part -> "-" + Integer.toUnsignedString(part))
                        .collect(Collectors.joining());
    }

    private static byte[] bytesOf(String sid) {
        long[] parts =
                Stream.of(sid.split("-")).skip(2).mapToLong(Long::parseLong).toArray();
        ByteBuffer bytes = ByteBuffer.allocate(HEAD + Integer.BYTES * (parts.length - 1));
        bytes.putLong(parts[0])
                .put(0, (byte) 1)
                .put(1, (byte) (parts.length - 1))
                .order(ByteOrder.LITTLE_ENDIAN);
        LongStream.of(parts).skip(1).forEach(part -> bytes.putInt((int) part));
        return bytes.array();
    }

    static final class Token extends KernelObject {
        private final String user;

        Token(String user) {
            this.user = user;
        }
    }
}
