package dev.tappet.platform.win32.sdk;

import com.sun.jna.platform.win32.Guid.GUID;

/** The identifiers of COM interfaces and classes. */
public enum ComId {
    UNKNOWN("IUnknown", "00000000-0000-0000-C000-000000000046"),
    DISPATCH("IDispatch", "00020400-0000-0000-C000-000000000046"),
    ENUMERATOR("IEnumVARIANT", "00020404-0000-0000-C000-000000000046"),
    CLASS_INFO("IProvideClassInfo", "B196B283-BAB4-101A-B69C-00AA00341D07"),
    CONNECTION_POINTS("IConnectionPointContainer", "B196B284-BAB4-101A-B69C-00AA00341D07"),
    PERSIST_FILE("IPersistFile", "0000010B-0000-0000-C000-000000000046"),
    PERSIST("IPersist", "0000010C-0000-0000-C000-000000000046"),
    PERSIST_STREAM_INIT("IPersistStreamInit", "7FD52380-4E07-101B-AE2D-08002B2EC713"),
    OLE_OBJECT("IOleObject", "00000112-0000-0000-C000-000000000046"),
    FILE_DIALOG("IFileDialog", "42F85136-DB7E-439C-85F1-E4075D135FC8"),
    FILE_DIALOG_CLASS("FileOpenDialog", "DC1C5A9C-E88A-4DDE-A5A1-60F82A20AEF7"),
    SHELL_ITEM("IShellItem", "43826D1E-E718-42EE-BC55-A1E261C37BFE"),
    LINK("IShellLinkW", "000214F9-0000-0000-C000-000000000046"),
    LINK_CLASS("ShellLink", "00021401-0000-0000-C000-000000000046");

    final String type;
    final String digits;

    ComId(String type, String digits) {
        this.type = type;
        this.digits = digits;
    }

    public GUID guid() {
        return new GUID('{' + digits + '}');
    }

    /** This interface of an object, which the caller must release, or 0 if the object lacks it. */
    public long of(long object) {
        return query(object, guid());
    }

    /** As {@link #of}, for any interface. */
    public static long query(long object, GUID id) {
        long[] found = {0};
        return ComMethod.QUERY_INTERFACE.call(object, id, found) < 0 ? 0 : found[0];
    }
}
