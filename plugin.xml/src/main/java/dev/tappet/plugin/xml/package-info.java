/** MSXML's documents, with XPath and XSLT. */
@NullMarked
package dev.tappet.plugin.xml;

import org.jspecify.annotations.NullMarked;
