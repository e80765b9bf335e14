/** The functions of IE.au3. They use only members that Internet Explorer itself has too. */
@NullMarked
package dev.tappet.plugin.browser.udf;

import org.jspecify.annotations.NullMarked;
