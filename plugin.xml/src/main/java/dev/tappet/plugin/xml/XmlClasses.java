package dev.tappet.plugin.xml;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ObjectClass;
import dev.tappet.api.Support;
import dev.tappet.api.object.AutomationObject;
import org.osgi.service.component.annotations.Component;

/** The XML classes of {@code ObjCreate}. */
@Component(service = FunctionLibrary.class)
public final class XmlClasses implements FunctionLibrary {
    private static final String LACKS = "It validates against no schema or DTD, and reads no external entity.";

    @ObjectClass(
            name = "MSXML2.DOMDocument",
            aliases = {
                "Microsoft.XMLDOM",
                "Microsoft.FreeThreadedXMLDOM",
                "MSXML.DOMDocument",
                "MSXML2.DOMDocument.3.0",
                "MSXML2.FreeThreadedDOMDocument",
                "MSXML2.FreeThreadedDOMDocument.3.0"
            },
            doc = """
            An XML document. Members: load(path), loadXML(text), save(path), parseError, documentElement, xml, text, \
            selectNodes, selectSingleNode, transformNode, setProperty, and those of the DOM. Until \
            setProperty("SelectionLanguage", "XPath"), a path counts places from 0 and matches names as they are spelled.""")
    @Support(level = PARTIAL, lacks = LACKS)
    public AutomationObject version3() {
        return new XmlDocument(false);
    }

    @ObjectClass(
            name = "MSXML2.DOMDocument.6.0",
            aliases = {"MSXML2.DOMDocument.4.0", "MSXML2.FreeThreadedDOMDocument.6.0"},
            doc = "An XML document like MSXML2.DOMDocument, whose paths are XPath 1.0 from the start.")
    @Support(level = PARTIAL, lacks = LACKS)
    public AutomationObject version6() {
        return new XmlDocument(true);
    }

    @ObjectClass(
            name = "MSXML2.XSLTemplate",
            aliases = {"MSXML2.XSLTemplate.3.0", "MSXML2.XSLTemplate.6.0"},
            doc = """
            A style sheet that takes parameters. Assign a document to its stylesheet. Its createProcessor gives an \
            object with input, addParameter(name, value), transform and output.""")
    public AutomationObject template() {
        return new Template();
    }
}
