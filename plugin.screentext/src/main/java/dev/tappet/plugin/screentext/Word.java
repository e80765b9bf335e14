package dev.tappet.plugin.screentext;

import dev.tappet.api.desktop.Area;

/** A word or a phrase that was read, with a confidence from 0 to 1. */
record Word(String text, Area box, double confidence) {
    Word at(Area place) {
        return new Word(text, place, confidence);
    }
}
