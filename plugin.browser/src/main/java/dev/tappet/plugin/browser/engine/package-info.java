/** Starts a browser, and speaks its protocol. */
@NullMarked
package dev.tappet.plugin.browser.engine;

import org.jspecify.annotations.NullMarked;
