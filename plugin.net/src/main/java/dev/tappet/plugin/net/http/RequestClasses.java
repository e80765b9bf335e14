package dev.tappet.plugin.net.http;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ObjectClass;
import dev.tappet.api.Support;
import dev.tappet.api.object.AutomationObject;
import org.osgi.service.component.annotations.Component;

/** The HTTP classes of {@code ObjCreate}. */
@Component(service = FunctionLibrary.class)
public final class RequestClasses implements FunctionLibrary {
    @ObjectClass(name = "WinHttp.WinHttpRequest.5.1", aliases = "WinHttp.WinHttpRequest", doc = """
            An HTTP request. Members: Open(method, url, async), SetRequestHeader, SetCredentials, SetProxy, \
            SetTimeouts, Option(number), Send(body), WaitForResponse(seconds), Abort, Status, StatusText, \
            ResponseText, ResponseBody, GetResponseHeader and GetAllResponseHeaders. It keeps cookies between requests.""")
    @Needs(optional = "MSXML2.DOMDocument")
    @Support(level = PARTIAL, lacks = "Logins are Basic only, and there are no client certificates or events.")
    public AutomationObject winHttp() {
        return new RequestObject(RequestObject.Kind.WIN_HTTP);
    }

    @ObjectClass(
            name = "MSXML2.XMLHTTP",
            aliases = {"Microsoft.XMLHTTP", "MSXML2.XMLHTTP.3.0", "MSXML2.XMLHTTP.6.0"},
            doc = """
            An HTTP request, with the members of WinHttp.WinHttpRequest.5.1 and readyState, responseXML, setOption and \
            setProxyCredentials. Open also takes a user and a password. A compressed response is decoded.""")
    @Needs(optional = "MSXML2.DOMDocument")
    @Support(level = PARTIAL, lacks = "Logins are Basic only.")
    public AutomationObject xmlHttp() {
        return new RequestObject(RequestObject.Kind.XML_HTTP);
    }

    @ObjectClass(
            name = "MSXML2.ServerXMLHTTP",
            aliases = {"MSXML2.ServerXMLHTTP.3.0", "MSXML2.ServerXMLHTTP.6.0"},
            doc = "An HTTP request like MSXML2.XMLHTTP, which neither asks for a compressed response nor decodes one.")
    @Needs(optional = "MSXML2.DOMDocument")
    @Support(level = PARTIAL, lacks = "Logins are Basic only.")
    public AutomationObject serverXmlHttp() {
        return new RequestObject(RequestObject.Kind.SERVER_XML_HTTP);
    }
}
