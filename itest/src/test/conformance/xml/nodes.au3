#include "check.au3"

Global $g_oHandler = ObjEvent("AutoIt.Error", Failed)
Local $oDocument = ObjCreate("MSXML2.DOMDocument.6.0")
Show("empty", $oDocument.xml)
Show("no root", IsObj($oDocument.documentElement))
$oDocument.loadXML('<r a="1" b="x &amp; &quot;y&quot;"><!--note--><i>one</i><i n="2">two<b>bold</b></i><?go fast?><e/></r>')
Local $oRoot = $oDocument.documentElement
Show("no error", $oDocument.parseError.errorCode)
For $oNode In $oRoot.childNodes
	Show($oNode.nodeName & " " & $oNode.nodeType & " " & $oNode.nodeTypeString, $oNode.nodeValue)
Next
For $oNode In $oRoot.attributes
	Show($oNode.name & " " & $oNode.xml, $oNode.value)
Next
Show("absent attribute", $oRoot.getAttribute("none"))
Show("named item", $oRoot.attributes.getNamedItem("a").text)
Show("no such item", IsObj($oRoot.attributes.getNamedItem("none")))
Show("past the end", IsObj($oRoot.childNodes.item(9)))
Show("default member", $oRoot.childNodes(1).text)
Show("text of all", $oRoot.childNodes.item(2).text)
Show("parent", $oRoot.lastChild.parentNode.nodeName)
Show("siblings", $oRoot.lastChild.previousSibling.nextSibling.nodeName)
Show("has children", $oRoot.lastChild.hasChildNodes())
Local $oList = $oRoot.selectNodes("i")
Show("next", $oList.nextNode().text & $oList.nextNode().text & IsObj($oList.nextNode()))
Show("position", $oRoot.selectSingleNode("i[2]/b").text)
Show("function", $oRoot.selectNodes("//*[contains(., 'o') and not(@a)]").length)

$oRoot.insertBefore($oDocument.createComment("first"), $oRoot.firstChild)
$oRoot.replaceChild($oDocument.createCDATASection("<c>"), $oRoot.lastChild)
$oRoot.setAttribute("gone", 1)
$oRoot.removeAttribute("gone")
$oRoot.setAttribute("c", 3)
$oRoot.appendChild($oRoot.selectSingleNode("i").cloneNode(True))
$oRoot.appendChild($oDocument.createTextNode("a>b"))
Show("changed", $oRoot.xml)

Local $oOther = ObjCreate("Microsoft.XMLDOM")
$oOther.appendChild($oOther.createProcessingInstruction("xml", 'version="1.0" encoding="UTF-8"'))
$oOther.appendChild($oOther.createElement("top"))
$oOther.documentElement.appendChild($oRoot.selectSingleNode("i[@n]").cloneNode(True))
$oOther.documentElement.setAttribute("who", "Zo" & ChrW(235))
Show("from another document", $oOther.documentElement.firstChild.xml)
$oOther.save(@ScriptDir & "\saved.xml")
Show("load", $oDocument.load(@ScriptDir & "\saved.xml"))
Show("read back", $oDocument.documentElement.getAttribute("who"))
Show("missing file", $oDocument.load(@ScriptDir & "\none.xml"))

$oDocument.loadXML('<p:a xmlns:p="urn:p" xmlns="urn:d"><b>in d</b></p:a>')
$oRoot = $oDocument.documentElement
Show("names", $oRoot.nodeName & " " & $oRoot.prefix & " " & $oRoot.baseName & " " & $oRoot.namespaceURI)
Show("no prefix", $oDocument.selectNodes("//b").length)
$oDocument.setProperty("SelectionNamespaces", "xmlns:d='urn:d'")
Show("with a prefix", $oDocument.selectSingleNode("//d:b").text)
Show("in a namespace", $oDocument.createNode(1, "q:c", "urn:q").xml)
$oDocument.selectNodes("//[")
Show("bad path", @error <> 0)

Local $oBytes = $oDocument.createElement("bytes")
$oBytes.dataType = "bin.base64"
$oBytes.text = "SGVsbG8="
Show("decoded", $oBytes.nodeTypedValue)

$oDocument.loadXML("<l><n>3</n><n>1</n></l>")
$oOther.loadXML('<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:output method="text"/>' & _
		'<xsl:template match="/"><xsl:for-each select="//n"><xsl:sort select="."/>[<xsl:value-of select="."/>]</xsl:for-each></xsl:template></xsl:stylesheet>')
Show("transformed", $oDocument.transformNode($oOther))

Func Failed($oError)
EndFunc
