/** Shows a headless page in a control of a script's window. */
@NullMarked
package dev.tappet.plugin.browser.view;

import org.jspecify.annotations.NullMarked;
