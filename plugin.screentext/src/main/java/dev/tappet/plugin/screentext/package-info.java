/** The text on the screen. Runs of text are found and prepared here, and Tesseract reads each as one line. */
@NullMarked
package dev.tappet.plugin.screentext;

import org.jspecify.annotations.NullMarked;
