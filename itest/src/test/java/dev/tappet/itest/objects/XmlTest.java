package dev.tappet.itest.objects;

import static dev.tappet.itest.harness.Scripts.lines;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Tappet;
import dev.tappet.itest.harness.WebServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Where Microsoft's documentation is the measure, since Wine's MSXML differs. The rest is in the recorded scripts. */
class XmlTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void aFileThatIsEditedKeepsItsEncodingItsOrderAndItsLines() throws IOException {
        String before = """
                <?xml version="1.0" encoding="ISO-8859-1"?>
                <!DOCTYPE list [<!ENTITY who "Zoë">]>
                <list z="1" a="2">
                \t<!-- first -->
                \t<item>
                \t\t<name> Zoë </name>
                \t</item>
                %s</list>
                """.replace("\n", "\r\n");
        Path file = Files.writeString(tappet.folder().resolve("list.xml"), before.formatted(""), ISO_8859_1);

        assertThat(lines(tappet, """
                $xml = ObjCreate("MSXML2.DOMDocument.6.0")
                $xml.load("LIST.xml")
                Say($xml.firstChild.nodeName & $xml.documentElement.childNodes.length & "[" & $xml.selectSingleNode("//name").text & "]")
                $new = $xml.documentElement.appendChild($xml.createElement("item"))
                $new.setAttribute("y", 'Ж"<')
                $new.setAttributeNode($xml.createAttribute("b"))
                $xml.save("list.xml")
                """)).containsExactly("xml2[Zoë]");
        assertThat(Files.readString(file, ISO_8859_1))
                .isEqualTo(before.formatted("\t<item y=\"&#1046;&quot;&lt;\" b=\"\"/>\r\n"));
    }

    @Test
    void theOlderClassesCountFromZeroAndIgnoreTheDefaultNamespace() {
        assertThat(lines(tappet, """
                For $class In StringSplit("Microsoft.XMLDOM Microsoft.FreeThreadedXMLDOM MSXML.DOMDocument MSXML2.DOMDocument.3.0 " & _
                        "MSXML2.FreeThreadedDOMDocument MSXML2.FreeThreadedDOMDocument.3.0 MSXML2.DOMDocument.4.0 MSXML2.FreeThreadedDOMDocument.6.0", " ", 2)
                    $xml = ObjCreate($class)
                    $xml.loadXML("<a><b>x</b><b>y</b></a>")
                    ConsoleWrite($xml.selectSingleNode("/a/b[1]").text)
                Next
                $xml = ObjCreate("Microsoft.XMLDOM")
                $xml.loadXML('<a xmlns="urn:a" xmlns:p="urn:p"><b p:c="1" d="b or c">x</b><p:e/></a>')
                Say($xml.selectNodes("//b[@p:c = 1 and @d = 'b or c'] | //p:e").length)
                $b = $xml.documentElement.firstChild
                Say($b.selectSingleNode("text()").text & $b.selectSingleNode("../p:e").nodeName & $b.selectNodes("//p:e").length & $b.nextSibling.nodeName)
                $xml.setProperty("SelectionLanguage", "XPath")
                Say($xml.selectNodes("//b").length)
                """)).containsExactly("yyyyyyxx2", "xp:e1p:e", "0");
    }

    @Test
    void nothingOutsideTheDocumentIsReadAndFaultsSayWhere() {
        tappet.write("private.txt", "<p>private</p>");

        assertThat(lines(tappet, """
                $handler = ObjEvent("AutoIt.Error", Ignore)
                $xml = ObjCreate("MSXML2.DOMDocument")
                $xml.resolveExternals = True
                $address = "file://" & @WorkingDir & "/private.txt"
                Say($xml.loadXML('<!DOCTYPE a [<!ENTITY e SYSTEM "' & $address & '">]><a>&e;</a>') & StringInStr($xml.parseError.reason, "is external"))
                Say($xml.loadXML('<!DOCTYPE a SYSTEM "' & $address & '"><a/>'))
                $entities = '<!ENTITY e0 "aaaaaaaaaa">'
                For $i = 1 To 9
                    $entities &= '<!ENTITY e' & $i & ' "' & StringReplace("..........", ".", "&e" & ($i - 1) & ";") & '">'
                Next
                Say($xml.loadXML("<!DOCTYPE a [" & $entities & "]><a>&e9;</a>"))
                Say($xml.loadXML("<a>" & @CRLF & "<b></a>") & $xml.parseError.line & $xml.parseError.srcText)
                $xml.loadXML("<a/>")
                $sheet = ObjCreate("MSXML2.DOMDocument")
                $start = '<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:output method="text"/><xsl:param name="p"/>'
                $sheet.loadXML($start & '<xsl:template match="/"><xsl:value-of select="document(''' & $address & ''')"/></xsl:template></xsl:stylesheet>')
                Say($xml.transformNode($sheet))
                $sheet.loadXML($start & '<xsl:template match="/"><xsl:value-of select="$p"/></xsl:template></xsl:stylesheet>')
                For $version In StringSplit("|.3.0|.6.0", "|", 2)
                    $template = ObjCreate("MSXML2.XSLTemplate" & $version)
                    $template.stylesheet = $sheet
                    $processor = $template.createProcessor()
                    $processor.input = $xml
                    $processor.addParameter("p", "v" & $version)
                    $processor.transform()
                    ConsoleWrite($processor.output)
                Next
                Func Ignore($error)
                EndFunc
                """))
                .containsExactly("False14", "True", "False", "False2<b></a>", " !80020009", "vv.3.0v.6.0");
    }

    @Test
    void aResponseIsADocument() throws IOException {
        tappet.write("site/a.xml", "<a>served</a>");
        try (WebServer server = new WebServer(tappet.folder().resolve("site"))) {
            assertThat(lines(tappet, """
                    $request = ObjCreate("MSXML2.XMLHTTP")
                    $request.open("GET", $CmdLine[1] & "a.xml", False)
                    $request.send()
                    $xml = ObjCreate("MSXML2.DOMDocument")
                    Say($request.responseXML.documentElement.text & $xml.load($CmdLine[1] & "a.xml") & $xml.text)
                    """, server.address())).containsExactly("servedTrueserved");
        }
    }
}
