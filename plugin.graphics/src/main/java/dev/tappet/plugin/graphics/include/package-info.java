/** GDIPlus.au3, whose functions call gdiplus.dll on every system. */
@NullMarked
package dev.tappet.plugin.graphics.include;

import org.jspecify.annotations.NullMarked;
