/** Internet Explorer's object model, over a browser of today. */
@NullMarked
package dev.tappet.plugin.browser.model;

import org.jspecify.annotations.NullMarked;
