/** Json.au3 in both of its families, JSON_OO, MsgPack.au3 and Dump.au3. */
@NullMarked
package dev.tappet.plugin.json;

import org.jspecify.annotations.NullMarked;
