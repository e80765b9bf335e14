package dev.tappet.platform.win32.sdk;

import com.sun.jna.Function;
import com.sun.jna.Pointer;

/** Methods of COM interfaces, each with its place in the table, and the bytes of each argument after the object. */
public enum ComMethod {
    QUERY_INTERFACE("IUnknown::QueryInterface", 0, "88"),
    ADD_REF("IUnknown::AddRef", 1, ""),
    RELEASE("IUnknown::Release", 2, ""),
    GET_TYPE_INFO("IDispatch::GetTypeInfo", 4, "448"),
    GET_IDS_OF_NAMES("IDispatch::GetIDsOfNames", 5, "88448"),
    INVOKE("IDispatch::Invoke", 6, "48428888"),
    NEXT("IEnumVARIANT::Next", 3, "488"),
    GET_CLASS_INFO("IProvideClassInfo::GetClassInfo", 3, "8"),
    GET_TYPE_ATTR("ITypeInfo::GetTypeAttr", 3, "8"),
    GET_FUNC_DESC("ITypeInfo::GetFuncDesc", 5, "48"),
    GET_PART_HANDLE("ITypeInfo::GetRefTypeOfImplType", 8, "48"),
    GET_PART_FLAGS("ITypeInfo::GetImplTypeFlags", 9, "48"),
    GET_DOCUMENTATION("ITypeInfo::GetDocumentation", 12, "48888"),
    GET_PART("ITypeInfo::GetRefTypeInfo", 14, "48"),
    GET_CONTAINING_TYPE_LIB("ITypeInfo::GetContainingTypeLib", 18, "88"),
    RELEASE_TYPE_ATTR("ITypeInfo::ReleaseTypeAttr", 19, "8"),
    RELEASE_FUNC_DESC("ITypeInfo::ReleaseFuncDesc", 20, "8"),
    GET_TYPE_COUNT("ITypeLib::GetTypeInfoCount", 3, ""),
    GET_TYPE("ITypeLib::GetTypeInfo", 4, "48"),
    GET_TYPE_KIND("ITypeLib::GetTypeInfoType", 5, "48"),
    GET_LIB_ATTR("ITypeLib::GetLibAttr", 7, "8"),
    RELEASE_LIB_ATTR("ITypeLib::ReleaseTLibAttr", 12, "8"),
    GET_RUNNING_OBJECT("IRunningObjectTable::GetObject", 6, "88"),
    ENUM_RUNNING("IRunningObjectTable::EnumRunning", 9, "8"),
    NEXT_MONIKER("IEnumMoniker::Next", 3, "488"),
    GET_DISPLAY_NAME("IMoniker::GetDisplayName", 20, "888"),
    GET_CLASS_ID("IPersist::GetClassID", 3, "8"),
    INIT_NEW("IPersistStreamInit::InitNew", 8, ""),
    SHOW_DIALOG("IFileDialog::Show", 3, "8"),
    SET_OPTIONS("IFileDialog::SetOptions", 9, "4"),
    SET_FOLDER("IFileDialog::SetFolder", 12, "8"),
    SET_FILE_NAME("IFileDialog::SetFileName", 15, "8"),
    SET_TITLE("IFileDialog::SetTitle", 17, "8"),
    GET_RESULT("IFileDialog::GetResult", 20, "8"),
    GET_ITEM_NAME("IShellItem::GetDisplayName", 5, "48"),
    FIND_CONNECTION_POINT("IConnectionPointContainer::FindConnectionPoint", 4, "88"),
    ADVISE("IConnectionPoint::Advise", 5, "88"),
    UNADVISE("IConnectionPoint::Unadvise", 6, "4"),
    LOAD("IPersistFile::Load", 5, "84"),
    SAVE("IPersistFile::Save", 6, "84"),
    GET_PATH("IShellLinkW::GetPath", 3, "8484"),
    GET_DESCRIPTION("IShellLinkW::GetDescription", 6, "84"),
    SET_DESCRIPTION("IShellLinkW::SetDescription", 7, "8"),
    GET_WORKING_DIRECTORY("IShellLinkW::GetWorkingDirectory", 8, "84"),
    SET_WORKING_DIRECTORY("IShellLinkW::SetWorkingDirectory", 9, "8"),
    GET_ARGUMENTS("IShellLinkW::GetArguments", 10, "84"),
    SET_ARGUMENTS("IShellLinkW::SetArguments", 11, "8"),
    SET_HOTKEY("IShellLinkW::SetHotkey", 13, "2"),
    GET_SHOW_CMD("IShellLinkW::GetShowCmd", 14, "8"),
    SET_SHOW_CMD("IShellLinkW::SetShowCmd", 15, "4"),
    GET_ICON_LOCATION("IShellLinkW::GetIconLocation", 16, "848"),
    SET_ICON_LOCATION("IShellLinkW::SetIconLocation", 17, "84"),
    SET_PATH("IShellLinkW::SetPath", 20, "8");

    final String qualifiedName;
    final int slot;
    final String widths;

    ComMethod(String qualifiedName, int slot, String widths) {
        this.qualifiedName = qualifiedName;
        this.slot = slot;
        this.widths = widths;
    }

    /** Calls it on an interface pointer, and returns its {@code HRESULT}. A null pointer is {@code 0L}. */
    public int call(long object, Object... arguments) {
        StringBuilder given = new StringBuilder();
        Object[] all = new Object[arguments.length + 1];
        all[0] = object;
        for (int i = 0; i < arguments.length; i++) {
            given.append(arguments[i] instanceof Short ? '2' : arguments[i] instanceof Integer ? '4' : '8');
            all[i + 1] = arguments[i];
        }
        if (!widths.contentEquals(given)) {
            throw new IllegalArgumentException(qualifiedName + " takes " + widths + ", not " + given);
        }
        return of(object).invokeInt(all);
    }

    /** The code of this method of an object. */
    public Function of(long object) {
        return at(object, slot);
    }

    /** The code at a place in an object's table. */
    public static Function at(long object, int slot) {
        return Function.getFunction(new Pointer(object).getPointer(0).getPointer((long) slot * Long.BYTES));
    }
}
