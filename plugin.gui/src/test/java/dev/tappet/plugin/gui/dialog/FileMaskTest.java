package dev.tappet.plugin.gui.dialog;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FileMaskTest {
    @Test
    void patternsIgnoreCaseAndAreNoRegularExpressions() {
        FileMask mask = FileMask.parse("Notes (old) (*.txt; a+?.log)|All (*.*)").get(0);

        assertThat(mask.matches("READ.TXT")).isTrue();
        assertThat(mask.matches("a+1.log")).isTrue();
        assertThat(mask.matches("aa1.log")).isFalse();
        assertThat(mask.matches("readtxt")).isFalse();
    }

    @Test
    void everyFileMatchesStarDotStarAndKeepsItsName() {
        FileMask all = FileMask.parse("").get(0);

        assertThat(all.matches("Makefile")).isTrue();
        assertThat(all.completed("Makefile")).isEqualTo("Makefile");
    }
}
