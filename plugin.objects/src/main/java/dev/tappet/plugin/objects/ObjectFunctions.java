package dev.tappet.plugin.objects;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.api.Support.Platform.WINDOWS;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Macro;
import dev.tappet.api.Needs;
import dev.tappet.api.ObjectClass;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.Support;
import dev.tappet.api.host.HostService;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Dictionary;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.system.ComService;
import dev.tappet.api.system.WindowsOnly;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Values;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** The {@code Obj} functions, over the classes that any plugin declares with {@link ObjectClass}. */
@Component(service = FunctionLibrary.class)
public final class ObjectFunctions implements FunctionLibrary {
    private static final int INVALID_CLASS = 0x800401F3;
    private static final int CANNOT_OPEN = 0x800401EA;
    private static final int NO_SERVER = 0x800706BA;
    private static final int NO_EVENTS = 0x80004002;

    private static final int PROG_ID = 3;
    private static final int INTERFACE_ID = 7;

    /** The flags of {@code ObjName} for which an object that has a type may have nothing to tell. */
    private static final Set<Integer> MAY_BE_EMPTY = Set.of(1, 2, 4);

    /** Other plugins take and give this class's objects, and it is far faster than COM's. */
    private static final String DICTIONARY = "Scripting.Dictionary";

    /** Windows 11 still has it registered, but may refuse to start it. A plugin's class then stands in. */
    private static final String RETIRED_BROWSER = "InternetExplorer.Application";

    private final @Nullable ComService com;

    @Activate
    public ObjectFunctions(@Reference(cardinality = ReferenceCardinality.OPTIONAL) @Nullable ComService com) {
        this.com = com;
    }

    @Builtin(name = "ObjCreate", doc = """
            Makes an object of a class that a plugin provides, such as Scripting.Dictionary; `tappet functions` lists \
            them. On Windows a COM class of that name comes first, and may be on a server. Returns 0 with COM's code in \
            @error: 0x800401F3 for an unknown class, and 0x800706BA for a server that cannot be reached.""")
    @Support(level = PARTIAL, on = LINUX, lacks = "There is no COM, so it makes only the classes that plugins provide.")
    @Support(level = PARTIAL, on = WINDOWS, lacks = "It cannot log on as another user.")
    public Object create(
            ScriptContext context,
            String className,
            @Default("") String server,
            @Default("") String user,
            @Default("") String password) {
        if (com != null && !user.isEmpty()) {
            throw new ScriptError(
                    "ObjCreate cannot log on as another user", "start the script with RunAs and logon flag 2");
        } else if (com != null
                && (!server.isEmpty() || (!className.equalsIgnoreCase(DICTIONARY) && com.isRegistered(className)))) {
            try {
                return com.create(context, className, server);
            } catch (ObjectError e) {
                if (!server.isEmpty() || !className.equalsIgnoreCase(RETIRED_BROWSER)) {
                    return fail(context, e.number(), e.description(), 0);
                }
            }
        } else if (!server.isEmpty()) {
            return fail(context, NO_SERVER, "objects cannot be created on another computer", 0);
        }
        ScriptFunction factory = context.function(ComService.providedClass(className));
        return factory == null
                ? fail(context, INVALID_CLASS, "no installed plugin provides the class " + className, 0)
                : factory.call();
    }

    @Builtin(name = "ObjCreateInterface", windowsOnly = true, doc = """
            Returns an interface of a new object of a class, or of the object at a pointer. The description lists its \
            methods in order, as in "HrInit hresult();AddTab hresult(hwnd)"; without one it is used through IDispatch. \
            The last flag says that the methods follow IUnknown's three. @error is 1 if there is no such object or \
            interface, 2 for a bad identifier or description, and 3 for a bad pointer.""")
    public Object createInterface(
            ScriptContext context,
            Object source,
            String interfaceId,
            @Default("Default") Object description,
            @Default("Default") Object inheritsUnknown) {
        try {
            return WindowsOnly.require(com, "ObjCreateInterface")
                    .createInterface(
                            context,
                            source,
                            interfaceId,
                            description == Keyword.DEFAULT ? null : Values.toText(description),
                            inheritsUnknown == Keyword.DEFAULT || Values.toBoolean(inheritsUnknown));
        } catch (ObjectError e) {
            return fail(context, e.number(), e.description(), 1);
        }
    }

    @Builtin(name = "ObjGet", doc = """
            Returns the COM object of a file or of a name such as "winmgmts:". With no file, it returns one of the \
            running objects of a class, counted from 1. If there is none, it returns "" with COM's code in @error, \
            which is 0x80020006 if none is running.""")
    @Support(level = PARTIAL, on = LINUX, lacks = "There is no COM, so it opens only names such as \"winmgmts:\".")
    public Object get(ScriptContext context, String file, @Default("") String className, @Default("1") int instance) {
        try {
            if (com != null && !file.isEmpty()) {
                Path path = context.resolve(file);
                return com.named(
                        context, path != null && Files.isRegularFile(path) ? path.toString() : file, className);
            } else if (com != null && !className.isEmpty()) {
                return com.running(context, className, instance);
            }
            String openerClass = ComService.monikerClass(file);
            ScriptFunction opener = openerClass == null ? null : context.function(openerClass);
            if (opener != null && opener.call() instanceof ScriptObject moniker) {
                return moniker.get(context, "", file);
            }
        } catch (ObjectError e) {
            return fail(context, e.number(), e.description(), "");
        }
        return file.isEmpty()
                ? fail(context, ObjectError.UNKNOWN_NAME, "no " + className + " is running", "")
                : fail(context, CANNOT_OPEN, "no installed plugin opens " + file + " as an object", "");
    }

    @Builtin(name = "ObjName", doc = """
            Returns the name of an object's class, or with flag 2 or 3 the name that ObjCreate knows it by. A COM \
            object has its description at 2, the file of its type library at 4, the file of its code at 5, its CLSID at 6 \
            and its IID at 7. For any other flag or value, "" with @error 1.""")
    @Support(level = PARTIAL, on = LINUX, lacks = "There is no COM, so the flags 4 to 7 always fail.")
    public String name(ScriptContext context, Object object, @Default("1") int flag) {
        String name = "";
        if (object instanceof Dictionary && flag > PROG_ID && com != null && com.isRegistered(DICTIONARY)) {
            name = com.create(context, DICTIONARY, "").name(flag);
        } else if (object instanceof AutomationObject known) {
            name = flag == 1 || flag == -1 ? known.className() : flag == 2 || flag == PROG_ID ? known.progId() : "";
        } else if (object instanceof ComService.ComObject foreign) {
            name = foreign.name(flag == -1 ? 1 : flag);
            if (name.isEmpty()
                    && MAY_BE_EMPTY.contains(flag)
                    && !foreign.name(INTERFACE_ID).isEmpty()) {
                return name;
            }
        }
        return name.isEmpty() ? context.fail(1, "") : name;
    }

    @Builtin(name = "ObjEvent", doc = """
            With "AutoIt.Error" and a function, has that function called for each COM error instead of ending the \
            script, for as long as a variable holds the result. It receives an object with number, description, \
            source, retcode and scriptline. With "AutoIt.Error" alone, returns the current handler's name. With \
            an object and a prefix, calls the function whose name is the prefix and an event's, until Stop is called \
            on the result. A ByRef parameter answers the event, as to cancel it. An object without such events gives 0 with @error 0x80004002.""")
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "Of the objects that plugins provide, only browsers and their pages have events.")
    public Object event(
            ScriptContext context, Object source, @Nullable Object function, @Default("") String eventInterface) {
        if (source instanceof ComService.EventSource object && function != null) {
            try {
                return Events.of(context).subscribe(object, Values.toText(function), eventInterface);
            } catch (ObjectError e) {
                return fail(context, e.number(), e.description(), 0);
            }
        } else if (!Values.toText(source).equalsIgnoreCase("AutoIt.Error")) {
            return context.fail(NO_EVENTS, 0);
        }
        ErrorHandlers handlers = ErrorHandlers.of(context);
        if (function == null) {
            return handlers.currentName();
        }
        boolean silent = "".equals(function);
        ScriptFunction handler = context.function(function);
        return handler == null && !silent ? context.fail(1, 0) : handlers.add(handler);
    }

    @Macro(
            name = "COM_EventObj",
            doc = "Within a COM error handler, the error object. Within an event's function, the object that sent it.")
    public Object eventObject(ScriptContext context) {
        Object error = ErrorHandlers.of(context).running();
        return "".equals(error) ? Events.of(context).firing() : error;
    }

    @ObjectClass(name = "Scripting.Dictionary", doc = """
            Items by key, in the order added, shared rather than copied. Members: Add(key, item), Item(key) (the \
            default; reading a missing key adds it), Exists(key), Remove(key), RemoveAll, Keys, Items, Count, \
            Key(key) to rename, and CompareMode (1 ignores case). For...In visits the keys.""")
    public Dictionary dictionary() {
        return new Dictionary();
    }

    @Needs(services = HostService.class)
    @ObjectClass(name = "Scripting.FileSystemObject", doc = """
            Files and folders. Members: BuildPath, GetAbsolutePathName, GetBaseName, GetExtensionName, GetFileName, \
            GetParentFolderName, GetDriveName, GetTempName, GetSpecialFolder, FileExists, FolderExists, GetFile, \
            GetFolder, CreateFolder, CreateTextFile, OpenTextFile, CopyFile, CopyFolder, MoveFile, MoveFolder, \
            DeleteFile and DeleteFolder.""")
    @Support(level = PARTIAL, lacks = "It has no Drives, GetDrive, DriveExists or GetFileVersion.")
    public AutomationObject fileSystem() {
        return new FileSystemObject();
    }

    /** These functions tell a handler too, but are never fatal. */
    private static Object fail(ScriptContext context, int number, String description, Object result) {
        ErrorHandlers.of(context).handle(ObjectError.of(number, description));
        return context.fail(number, 0, result);
    }
}
