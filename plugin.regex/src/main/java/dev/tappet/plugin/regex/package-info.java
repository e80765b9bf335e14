/** StringRegExp and StringRegExpReplace, and the service that lends their engine to other plugins. */
@NullMarked
package dev.tappet.plugin.regex;

import org.jspecify.annotations.NullMarked;
